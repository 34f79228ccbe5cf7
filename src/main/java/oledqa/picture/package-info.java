/** Pictures on the glass: dots, their light, and how two pictures differ. */
@NullMarked
package oledqa.picture;

import org.jspecify.annotations.NullMarked;
