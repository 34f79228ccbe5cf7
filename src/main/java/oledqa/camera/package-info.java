/** Sight through a camera: where pictures come from, and how they become each dot's light. */
@NullMarked
package oledqa.camera;

import org.jspecify.annotations.NullMarked;
