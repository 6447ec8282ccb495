package org.faceplate.operator.screens;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.faceplate.api.screen.Dialog;
import org.faceplate.api.screen.SaveResult;
import org.faceplate.api.tag.Tag;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.api.tag.WriteResult;
import org.faceplate.operator.plan.MenuPlan;
import org.jspecify.annotations.Nullable;
import org.osgi.util.promise.Promise;
import org.osgi.util.promise.Promises;

/** The one way from a menu to a tag. It checks at the write what held when the entry opened. */
final class Writes {
  private final Machine machine;
  private volatile boolean retired;
  private volatile Map<String, TagInfo> confirmed = Map.of();
  private volatile @Nullable Dialog sender;

  Writes(Machine machine) {
    this.machine = machine;
  }

  /** Refuses every write from now on, since the file has changed under this menu. */
  void retire() {
    retired = true;
  }

  /** Takes the tags of an edit that has changed none of those which this menu writes. */
  void confirm(Map<String, TagInfo> tags) {
    confirmed = tags;
  }

  boolean isRetired() {
    return retired;
  }

  /** Returns whether an entry is telling the operator of a write, and so must not be closed. */
  boolean isShowingResult() {
    Dialog entry = sender;
    return entry != null && entry.isActive();
  }

  Write begin(MenuPlan.Target target, List<Access> needed) {
    return new Write(target.info(), needed);
  }

  /** What one opening of an entry may write to. */
  final class Write {
    private final TagInfo planned;
    private final List<Access> needed;
    private final Optional<Tag> tag;
    private final Optional<TagInfo> declared;
    private volatile @Nullable Dialog entry;

    private Write(TagInfo planned, List<Access> needed) {
      this.planned = planned;
      this.needed = needed;
      tag = machine.tag(planned.name());
      declared = tag.map(Tag::info);
    }

    /** Names the dialog that will show the result, and returns it. */
    Dialog by(Dialog dialog) {
      entry = dialog;
      return dialog;
    }

    /** Returns the tag's value, if that is good. */
    Optional<Object> value() {
      return tag.flatMap(own -> own.read().value());
    }

    Promise<SaveResult> send(Object value) {
      sender = entry;
      Optional<String> refusal = refusal();
      if (refusal.isEmpty()) {
        return tag.orElseThrow().write(value).map(WriteResult::outcome);
      }
      List<String> details =
          List.of(value().map(planned::format).orElse("?"), planned.format(value), refusal.get());
      machine.journal().ifPresent(journal -> journal.append(planned.name(), "REFUSED", details));
      return Promises.resolved(SaveResult.REFUSED);
    }

    private Optional<String> refusal() {
      Optional<Tag> now = machine.tag(planned.name());
      if (!needed.stream().allMatch(Access::isGranted)) {
        return Optional.of("access has ended; type the PIN again");
      } else if (now.isEmpty()) {
        return Optional.of("the tag is not running");
      } else if (retired || !now.equals(tag) || !isAsItWas(now.get().info())) {
        return Optional.of("the tag was changed while its entry was open; open it again");
      }
      return Optional.empty();
    }

    /**
     * A tag is declared anew a moment before the operator hears of the edit, and may then have
     * another address under an equal description. So a new description must have been confirmed.
     */
    @SuppressWarnings("ReferenceEquality")
    private boolean isAsItWas(TagInfo info) {
      return info.equals(planned)
          && (info == declared.orElse(null) || info == confirmed.get(planned.name()));
    }
  }
}
