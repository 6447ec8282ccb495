package org.faceplate.alarms;

import static org.faceplate.alarms.WatchedFileSystem.unused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;

/** An open file or folder of a simulated disk. */
final class WatchedChannel extends FileChannel {
  private final SimulatedDisk disk;
  private final Path path;
  private final FileChannel real;

  WatchedChannel(SimulatedDisk disk, Path path, FileChannel real) {
    this.disk = disk;
    this.path = path;
    this.real = real;
  }

  @Override
  public int write(ByteBuffer bytes) throws IOException {
    if (disk.full) {
      real.write(bytes.limit(bytes.position() + bytes.remaining() / 2));
      disk.changed(path);
      throw new IOException("No space left on device");
    }
    int written = real.write(bytes);
    disk.changed(path);
    return written;
  }

  @Override
  public void force(boolean metadata) {
    disk.force(path);
  }

  @Override
  public int read(ByteBuffer bytes) throws IOException {
    return real.read(bytes);
  }

  @Override
  public long position() throws IOException {
    return real.position();
  }

  @Override
  public long size() throws IOException {
    return real.size();
  }

  @Override
  protected void implCloseChannel() throws IOException {
    real.close();
  }

  @Override
  public long read(ByteBuffer[] buffers, int offset, int length) {
    throw unused();
  }

  @Override
  public int read(ByteBuffer bytes, long position) {
    throw unused();
  }

  @Override
  public long write(ByteBuffer[] buffers, int offset, int length) {
    throw unused();
  }

  @Override
  public int write(ByteBuffer bytes, long position) {
    throw unused();
  }

  @Override
  public FileChannel position(long position) {
    throw unused();
  }

  @Override
  public FileChannel truncate(long size) {
    throw unused();
  }

  @Override
  public long transferTo(long position, long count, WritableByteChannel target) {
    throw unused();
  }

  @Override
  public long transferFrom(ReadableByteChannel source, long position, long count) {
    throw unused();
  }

  @Override
  public MappedByteBuffer map(MapMode mode, long position, long size) {
    throw unused();
  }

  @Override
  public FileLock lock(long position, long size, boolean shared) {
    throw unused();
  }

  @Override
  public FileLock tryLock(long position, long size, boolean shared) {
    throw unused();
  }
}
