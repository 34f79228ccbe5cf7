package oledqa.lot;

import java.util.Map;

/**
 * The texts by which a lot is judged, as they were when it was opened; each by its file's name.
 *
 * @param profile the profile, and then its overlays
 */
public record Frozen(Map<String, String> profile, Map<String, String> features) {}
