package oledqa.verdict;

/** A text that a step keeps as evidence. Internal. */
public record Exhibit(String name, String text) {}
