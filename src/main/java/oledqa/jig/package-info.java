/**
 * A bench on a serial port: the protocol of docs/protocol.md, from the host's side and the jig's.
 */
@NullMarked
package oledqa.jig;

import org.jspecify.annotations.NullMarked;
