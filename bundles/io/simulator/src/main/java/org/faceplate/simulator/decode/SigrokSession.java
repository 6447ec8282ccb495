package org.faceplate.simulator.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.faceplate.spi.settings.Refusal;

/** A {@code .sr} file of sigrok or PulseView: a zip of {@code metadata} and chunks of samples. */
final class SigrokSession implements Capture {
  private static final int LONGEST_METADATA = 1 << 16;
  private static final Pattern RATE =
      Pattern.compile("([0-9]{1,12}(?:\\.[0-9]+)?) ?([kMG]?)(?:Hz)?");

  private final String source;
  private final ZipFile zip;
  private final Map<String, String> metadata = new HashMap<>();
  private final Map<Probe, Integer> bits;
  private final int sampleBytes;
  private final double nanosPerSample;

  SigrokSession(String source, ZipFile zip, Map<Probe, String> names) throws IOException, Refusal {
    this.source = source;
    this.zip = zip;
    ZipEntry entry = zip.getEntry("metadata");
    if (entry == null) {
      throw fault(
          "an archive, but no sigrok session; from Saleae Logic 2, export the raw data as CSV");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      new String(in.readNBytes(LONGEST_METADATA), UTF_8)
          .lines()
          .map(line -> line.split("=", 2))
          .filter(pair -> pair.length == 2)
          .forEach(pair -> metadata.putIfAbsent(pair[0].strip(), pair[1].strip()));
    }
    String unit = metadata.getOrDefault("unitsize", "");
    Matcher rate = RATE.matcher(metadata.getOrDefault("samplerate", ""));
    if (!unit.matches("[1-8]") || !rate.matches() || Double.parseDouble(rate.group(1)) == 0) {
      throw fault(
          "it has no logic channels or no sample rate; record up to 64 logic channels, and save"
              + " again");
    }
    sampleBytes = Integer.parseInt(unit);
    nanosPerSample =
        1e9
            / Double.parseDouble(rate.group(1))
            / Math.pow(1000, List.of("", "k", "M", "G").indexOf(rate.group(2)));
    List<Channel<Integer>> channels = new ArrayList<>();
    for (int bit = 0; bit < sampleBytes * 8; bit++) {
      String name = metadata.get("probe" + (bit + 1));
      if (name != null) {
        channels.add(new Channel<>("", name, bit));
      }
    }
    bits = Channel.choose(channels, names, this::fault);
  }

  @Override
  public boolean hasDataOut() {
    return bits.containsKey(Probe.DO);
  }

  @Override
  public void play(Sink sink) throws IOException, Refusal {
    long watched =
        bits.values().stream().mapToLong(bit -> 1L << bit).reduce(0, (one, other) -> one | other);
    byte[] buffer = new byte[sampleBytes * 8192];
    long count = 0;
    long before = 0;
    for (ZipEntry chunk : chunks()) {
      // ZipFile does not compare the checksums itself.
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(chunk), new CRC32())) {
        for (int length; (length = in.readNBytes(buffer, 0, buffer.length)) > 0; ) {
          for (int at = 0; at + sampleBytes <= length; at += sampleBytes) {
            long sample = 0;
            for (int i = 0; i < sampleBytes; i++) {
              sample |= (buffer[at + i] & 0xFFL) << (8 * i);
            }
            if (count == 0 || ((sample ^ before) & watched) != 0) {
              sink.levels(
                  Math.min(Long.MAX_VALUE / 4, Math.round(count * nanosPerSample)),
                  isHigh(sample, Probe.CE),
                  isHigh(sample, Probe.CL),
                  isHigh(sample, Probe.DI),
                  isHigh(sample, Probe.DO));
            }
            before = sample;
            count++;
          }
        }
        if (in.getChecksum().getValue() != chunk.getCrc()) {
          throw damaged(source, chunk.getName() + " fails its checksum");
        }
      }
    }
  }

  /** Older sessions have one entry of samples, and newer ones number theirs from 1. */
  private List<ZipEntry> chunks() throws Refusal {
    String name = metadata.getOrDefault("capturefile", "logic-1");
    List<ZipEntry> numbered =
        Stream.iterate(1, i -> i + 1)
            .map(i -> zip.getEntry(name + "-" + i))
            .takeWhile(Objects::nonNull)
            .toList();
    if (zip.stream().filter(entry -> entry.getName().startsWith(name + "-")).count()
        > numbered.size()) {
      throw damaged(source, name + "-" + (numbered.size() + 1) + " is missing");
    }
    return Stream.concat(Stream.ofNullable(zip.getEntry(name)), numbered.stream()).toList();
  }

  static Refusal damaged(String source, String how) {
    return new Refusal(source + ": this archive is damaged: " + how + "; copy or save it again");
  }

  private boolean isHigh(long sample, Probe probe) {
    Integer bit = bits.get(probe);
    return bit == null || (sample >> bit & 1) != 0;
  }

  private Refusal fault(String why) {
    return new Refusal(source + ": " + why);
  }
}
