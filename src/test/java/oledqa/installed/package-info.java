/** Tests of the packaged zip, as a user would unpack and run it. */
@NullMarked
package oledqa.installed;

import org.jspecify.annotations.NullMarked;
