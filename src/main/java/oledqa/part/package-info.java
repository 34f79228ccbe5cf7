/** Part profiles: everything that differs between modules, as data. */
@NullMarked
package oledqa.part;

import org.jspecify.annotations.NullMarked;
