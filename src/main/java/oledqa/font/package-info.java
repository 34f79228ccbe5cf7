/** Character codes, the project's own glyph drawings, and reading characters off the glass. */
@NullMarked
package oledqa.font;

import org.jspecify.annotations.NullMarked;
