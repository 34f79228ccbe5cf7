/** A datasheet's inspection and reliability sections, as its profile gives them. */
@NullMarked
package oledqa.criteria;

import org.jspecify.annotations.NullMarked;
