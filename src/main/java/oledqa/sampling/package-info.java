/** Single sampling: standards, plans, their risks, the count of defectives, and switching. */
@NullMarked
package oledqa.sampling;

import org.jspecify.annotations.NullMarked;
