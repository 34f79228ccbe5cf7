/** Judging what an inspector saw by a part's own cosmetic criteria. */
@NullMarked
package oledqa.cosmetic;

import org.jspecify.annotations.NullMarked;
