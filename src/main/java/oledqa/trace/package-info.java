/** The notation for bus traffic, shared by features, profiles, reports and trace files. */
@NullMarked
package oledqa.trace;

import org.jspecify.annotations.NullMarked;
