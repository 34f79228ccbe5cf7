package oledqa.verdict;

/**
 * What a failed check is counted as.
 *
 * @param item the datasheet's name for the defect
 * @param aqlClass "major" or "minor"
 * @param aql that class's acceptable quality level, as printed
 */
public record Defect(String item, String aqlClass, String aql) {}
