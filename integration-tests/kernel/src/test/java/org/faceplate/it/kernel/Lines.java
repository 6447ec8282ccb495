package org.faceplate.it.kernel;

/** The four kinds of real lines, each with CE on line 17 and DO on line 23. */
enum Lines {
  PI4J_GPIO("pi4j", "cl=27 di=22", new Wires(17, 27, 22, 23)),
  PI4J_SPI("pi4j", "spi=0.0", new Wires(17, 11, 10, 9)),
  LINUX("linux", "gpiochip=pinctrl-sim cl=27 di=22", new Wires(17, 27, 22, 23)),
  LINUX_SPI("linux", "gpiochip=pinctrl-sim spi=0.0", new Wires(17, 11, 10, 9));

  final String backEnd;
  final String keys;
  final Wires wires;

  Lines(String backEnd, String keys, Wires wires) {
    this.backEnd = backEnd;
    this.keys = "ce=17 do=23 " + keys;
    this.wires = wires;
  }

  /** Returns the name of a bus's configuration file, without its ending. */
  String file(String bus) {
    return "faceplate.bus." + backEnd + "-" + bus;
  }
}
