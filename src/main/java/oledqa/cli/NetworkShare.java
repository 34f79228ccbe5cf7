package oledqa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import oledqa.input.FileNames;

/** Tells a file on another computer's disk from one on this computer's. */
final class NetworkShare {
  /** As Linux and macOS name them. */
  private static final Set<String> TYPES =
      Set.of("nfs", "nfs4", "cifs", "smb3", "smbfs", "afpfs", "webdav", "fuse.sshfs");

  private NetworkShare() {}

  static boolean holds(Path file) {
    Path root = file.toAbsolutePath().getRoot();
    if (FileNames.WINDOWS && root != null) {
      return root.toString().startsWith("\\\\") || Windows.isMappedDrive(root);
    }
    try {
      return TYPES.contains(Files.getFileStore(file).type());
    } catch (IOException e) {
      return false;
    }
  }
}
