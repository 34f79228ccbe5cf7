package oledqa.report;

import static java.util.Objects.requireNonNull;

import io.qameta.allure.entity.Attachment;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import oledqa.input.AtomicFile;
import oledqa.picture.Glass;
import oledqa.verdict.Step;

/**
 * Writes attachments beside Allure's result files. Allure keeps one name for each file, so a
 * picture that is both "Expected" and "Seen" is written twice.
 */
final class AllureAttachments {
  private final Map<String, byte[]> contents = new HashMap<>();
  private final Attachments attachments = new Attachments(contents::put);
  private final Set<String> written = new HashSet<>();
  private final Path folder;

  AllureAttachments(Path folder) {
    this.folder = folder;
  }

  List<Attachment> of(Glass glass, Step step) {
    return attachments.of(glass, step).stream().map(this::write).toList();
  }

  Attachment text(String name, String text) {
    return write(attachments.text(name, text));
  }

  private Attachment write(Attachment attachment) {
    String source = attachment.getSource();
    String file =
        AllureFolder.PREFIX
            + AllureSubject.digest(attachment.getName(), source)
            + "-attachment"
            + source.substring(source.lastIndexOf('.'));
    if (written.add(file)) {
      AtomicFile.replace(folder.resolve(file), requireNonNull(contents.get(source)));
    }
    return attachment.setSource(file);
  }
}
