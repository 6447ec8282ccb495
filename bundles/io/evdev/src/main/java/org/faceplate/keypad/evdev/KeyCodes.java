package org.faceplate.keypad.evdev;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The usual keys of {@code linux/input-event-codes.h}. Any other goes by its number. */
final class KeyCodes {
  private static final int HIGHEST = 0x2FF;

  /** Each row has a code, and the names of that one and of those that follow it. */
  private static final List<String> ROWS =
      List.of(
          "1 ESC 1 2 3 4 5 6 7 8 9 0 MINUS EQUAL BACKSPACE TAB Q W E R T Y U I O P",
          "28 ENTER LEFTCTRL A S D F G H J K L",
          "44 Z X C V B N M COMMA DOT SLASH RIGHTSHIFT KPASTERISK LEFTALT SPACE CAPSLOCK",
          "59 F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 NUMLOCK SCROLLLOCK",
          "71 KP7 KP8 KP9 KPMINUS KP4 KP5 KP6 KPPLUS KP1 KP2 KP3 KP0 KPDOT",
          "87 F11 F12",
          "96 KPENTER RIGHTCTRL KPSLASH",
          "102 HOME UP PAGEUP LEFT RIGHT END DOWN PAGEDOWN INSERT DELETE",
          "113 MUTE VOLUMEDOWN VOLUMEUP POWER",
          "128 STOP",
          "139 MENU",
          "158 BACK",
          "352 OK SELECT",
          "256 BTN_0 BTN_1 BTN_2 BTN_3 BTN_4 BTN_5 BTN_6 BTN_7 BTN_8 BTN_9");

  private KeyCodes() {}

  /** Reads a name such as {@code KEY_ENTER}, {@code ENTER} or {@code 7}, or {@code CODE_28}. */
  static OptionalInt of(String name) {
    if (name.matches("CODE_[0-9]{1,3}")) {
      return IntStream.of(Integer.parseInt(name.substring("CODE_".length())))
          .filter(code -> code <= HIGHEST)
          .findFirst();
    }
    for (String row : ROWS) {
      List<String> words = List.of(row.split(" "));
      int index = words.subList(1, words.size()).indexOf(name.replaceFirst("^KEY_", ""));
      if (index >= 0) {
        return OptionalInt.of(Integer.parseInt(words.get(0)) + index);
      }
    }
    return OptionalInt.empty();
  }
}
