/** What {@code bin/benchmark} runs. None of it is a test, and none of it is shipped. */
@NullMarked
package oledqa.benchmark;

import org.jspecify.annotations.NullMarked;
