/** The operator's page: a server on the loopback address, and the state that the page shows. */
@NullMarked
package oledqa.station;

import org.jspecify.annotations.NullMarked;
