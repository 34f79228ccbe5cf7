package oledqa.emulator.unit;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * One emulated unit.
 *
 * @param seed for its instrument noise and its RAM at power-on
 * @param glyphStyle 0 for the project's own glyphs and font ROM; any other departs from them
 */
public record Specimen(
    long seed, Spread spread, Set<Variant> variants, List<Fault> faults, int glyphStyle) {
  /** The unit of the datasheet's typical column. */
  public static final Specimen TYPICAL = new Specimen(0, Spread.TYPICAL, Set.of(), List.of());

  public Specimen {
    // Controllers ask after their variants for each dot and each byte.
    Set<Variant> quick = EnumSet.noneOf(Variant.class);
    quick.addAll(variants);
    variants = Collections.unmodifiableSet(quick);
  }

  public Specimen(long seed, Spread spread, Set<Variant> variants, List<Fault> faults) {
    this(seed, spread, variants, faults, 0);
  }

  public Specimen inGlyphStyle(int style) {
    return new Specimen(seed, spread, variants, faults, style);
  }

  /** This unit, with more variants and faults. */
  public Specimen with(Collection<Variant> moreVariants, List<Fault> moreFaults) {
    Set<Variant> all = new TreeSet<>(variants);
    all.addAll(moreVariants);
    return new Specimen(
        seed,
        spread,
        all,
        Stream.concat(faults.stream(), moreFaults.stream()).toList(),
        glyphStyle);
  }

  public boolean is(Variant variant) {
    return variants.contains(variant);
  }

  public boolean has(FaultKind kind) {
    return fault(kind).isPresent();
  }

  public List<Fault> faults(FaultKind kind) {
    return faults.stream().filter(fault -> fault.kind() == kind).toList();
  }

  /** The last fault of this kind whose first argument is this, such as a rail's name. */
  public Optional<Fault> fault(FaultKind kind, String first) {
    return faults(kind).stream()
        .filter(fault -> fault.text(0).equals(first))
        .reduce((earlier, later) -> later);
  }

  /** The last fault of this kind that was given. */
  public Optional<Fault> fault(FaultKind kind) {
    for (int i = faults.size() - 1; i >= 0; i--) {
      if (faults.get(i).kind() == kind) {
        return Optional.of(faults.get(i));
      }
    }
    return Optional.empty();
  }
}
