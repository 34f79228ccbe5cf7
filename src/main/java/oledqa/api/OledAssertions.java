package oledqa.api;

/** AssertJ's entry points for pictures and readings. Import them beside AssertJ's own. */
public final class OledAssertions {
  private OledAssertions() {}

  public static LookAssert assertThat(Look look) {
    return new LookAssert(look);
  }

  public static FigureAssert assertThat(Figure figure) {
    return new FigureAssert(figure);
  }
}
