package oledqa.station;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import oledqa.desk.Approvals;
import oledqa.lot.Lot;
import oledqa.lot.Lots;
import oledqa.part.Catalogue;
import oledqa.records.Store;

/** A station in this process, with its records, reports and captures in one folder. */
final class Served implements AutoCloseable {
  private final Path folder;
  private final Function<Store, Workplace> equip;
  private Store store;
  private Workplace place;
  private StationServer server;
  private URI address;

  private Served(Path folder, Function<Store, Workplace> equip) {
    this.folder = folder;
    this.equip = equip;
    start(0);
  }

  static Served training(Path folder, Duration eachLook) {
    return training(folder, eachLook, approvals(folder.resolve("golden")));
  }

  static Served training(Path folder, Duration eachLook, Approvals approvals) {
    return new Served(
        folder, store -> Workplace.on(new Training(2, eachLook), store, approvals, false));
  }

  static Approvals approvals(Path golden) {
    return new Approvals(overlays -> new Catalogue(List.of(), overlays), golden);
  }

  static Served on(Path folder, List<Fixture> jigs, boolean byEye) {
    return new Served(
        folder, store -> Workplace.on(jigs, store, approvals(folder.resolve("golden")), byEye));
  }

  private void start(int port) {
    store = Store.open(records().toString());
    place = equip.apply(store);
    server = new StationServer(place, port, folder.resolve("reports"));
    address = server.address();
  }

  /** After {@link #close} or {@link #crash}, at the same address. */
  void startAgain() {
    start(address.getPort());
  }

  /** Nothing more reaches the records, as when the process is killed. */
  void crash() {
    server.close();
    store.close();
    place.close();
  }

  URI address() {
    return address;
  }

  Path records() {
    return folder.resolve("records.db");
  }

  Lot lot() {
    return new Lots(store).find("SIM-0001").lot();
  }

  @Override
  public void close() {
    server.close();
    place.close();
    store.close();
  }
}
