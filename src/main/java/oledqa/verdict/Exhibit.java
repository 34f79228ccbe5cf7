package oledqa.verdict;

/** A text that a step keeps as evidence. */
public record Exhibit(String name, String text) {}
