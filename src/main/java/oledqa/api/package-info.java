/**
 * What a team's own steps are written against: a {@link oledqa.api.Unit} to talk to, and {@link
 * oledqa.api.OledAssertions} to judge it by. This is the one package that is meant for users.
 */
@NullMarked
package oledqa.api;

import org.jspecify.annotations.NullMarked;
