/**
 * Reads feature files, and runs them on one unit at a time through Cucumber and the JUnit Platform.
 */
@NullMarked
package oledqa.suite;

import org.jspecify.annotations.NullMarked;
