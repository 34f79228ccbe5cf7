/** A lab's own supplies and meters, over TCP and serial. It knows nothing of the jig. */
@NullMarked
package oledqa.instrument;

import org.jspecify.annotations.NullMarked;
