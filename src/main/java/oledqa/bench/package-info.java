/**
 * The one seam between scenarios and a module: what a bench can do and see, and nothing more.
 *
 * <p>Operations happen in the order called. A bench may queue those that return nothing, or only a
 * supplier, and send them together when a value is first needed.
 */
@NullMarked
package oledqa.bench;

import org.jspecify.annotations.NullMarked;
