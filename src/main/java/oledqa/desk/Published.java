package oledqa.desk;

/**
 * A record that is kept for writing as JSON. Scripts and the page depend on the names of its
 * components, which hold only strings, numbers, booleans, lists, maps and other such records.
 * Internal.
 */
public interface Published {}
