package org.faceplate.tags.file;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.faceplate.api.tag.TagInfo;

/**
 * What a gateway lets a file lack, so that a plug-in that is away does not darken the panel. {@code
 * check} allows nothing.
 *
 * @param type whether a source of a type may be without a working driver
 * @param section whether a section may be without a working reader
 * @param kindOf the kind of a tag that has no type, where no driver can say
 */
public record Leniency(
    Predicate<String> type, Predicate<String> section, Function<String, TagInfo.Kind> kindOf) {
  /** Allows nothing. */
  public static final Leniency NONE =
      new Leniency(type -> false, section -> false, tag -> TagInfo.Kind.NUMBER);

  /** Returns what a file may lack when no version of it runs yet. */
  public static Leniency atFirst(TagInfo.Kind guess) {
    return new Leniency(type -> true, Providers.SECTIONS::containsKey, tag -> guess);
  }

  /** Returns what the next version of a running file may lack: only what that one lacks now. */
  public static Leniency after(FileReading running) {
    Map<String, TagInfo> before = running.tagInfos();
    return new Leniency(
        type ->
            running.sources().stream()
                .anyMatch(source -> source.type().equals(type) && source.served().isEmpty()),
        running.unreadSections()::containsKey,
        tag -> Optional.ofNullable(before.get(tag)).map(TagInfo::kind).orElse(TagInfo.Kind.NUMBER));
  }
}
