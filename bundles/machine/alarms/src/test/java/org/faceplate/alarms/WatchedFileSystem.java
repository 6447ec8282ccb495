package org.faceplate.alarms;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Real files behind paths that tell a simulated disk of each change and each force. */
final class WatchedFileSystem extends FileSystemProvider {
  private final SimulatedDisk disk;
  private final FileSystem system = new Owner();

  WatchedFileSystem(SimulatedDisk disk) {
    this.disk = disk;
  }

  Path wrap(Path real) {
    return (Path)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Path.class}, new Wrapper(real, this));
  }

  private record Wrapper(Path real, WatchedFileSystem owner) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments)
        throws ReflectiveOperationException {
      if (method.getName().equals("getFileSystem")) {
        return owner.system;
      }
      Object result =
          method.invoke(
              real,
              Stream.ofNullable(arguments)
                  .flatMap(Stream::of)
                  .map(WatchedFileSystem::unwrap)
                  .toArray());
      return result instanceof Path path ? owner.wrap(path) : result;
    }
  }

  private static Object unwrap(Object any) {
    return Proxy.isProxyClass(any.getClass())
        ? ((Wrapper) Proxy.getInvocationHandler(any)).real()
        : any;
  }

  private static Path real(Path path) {
    return ((Path) unwrap(path)).normalize();
  }

  static UnsupportedOperationException unused() {
    return new UnsupportedOperationException("the simulated disk lacks this");
  }

  @Override
  public FileChannel newFileChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    FileChannel channel = FileChannel.open(real(path), options, attributes);
    disk.changed(real(path));
    return new WatchedChannel(disk, real(path), channel);
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return newFileChannel(path, options, attributes);
  }

  @Override
  public void createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
    disk.changed(Files.createDirectory(real(path), attributes));
  }

  @Override
  public void delete(Path path) throws IOException {
    Files.delete(real(path));
    disk.deleted(real(path));
  }

  @Override
  public void copy(Path from, Path to, CopyOption... options) throws IOException {
    disk.changed(Files.copy(real(from), real(to), options));
  }

  @Override
  public void move(Path from, Path to, CopyOption... options) throws IOException {
    disk.moved(real(from), Files.move(real(from), real(to), options));
  }

  @Override
  public void checkAccess(Path path, AccessMode... modes) throws IOException {
    real(path).getFileSystem().provider().checkAccess(real(path), modes);
  }

  @Override
  public <A extends BasicFileAttributes> A readAttributes(
      Path path, Class<A> type, LinkOption... options) throws IOException {
    return Files.readAttributes(real(path), type, options);
  }

  @Override
  @SuppressWarnings("StreamResourceLeak") // The caller closes it.
  public DirectoryStream<Path> newDirectoryStream(
      Path path, DirectoryStream.Filter<? super Path> filter) throws IOException {
    return Files.newDirectoryStream(real(path), filter);
  }

  @Override
  public String getScheme() {
    throw unused();
  }

  @Override
  public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
    throw unused();
  }

  @Override
  public FileSystem getFileSystem(URI uri) {
    throw unused();
  }

  @Override
  public Path getPath(URI uri) {
    throw unused();
  }

  @Override
  public boolean isSameFile(Path path, Path other) {
    throw unused();
  }

  @Override
  public boolean isHidden(Path path) {
    throw unused();
  }

  @Override
  public FileStore getFileStore(Path path) {
    throw unused();
  }

  @Override
  public <V extends FileAttributeView> V getFileAttributeView(
      Path path, Class<V> type, LinkOption... options) {
    throw unused();
  }

  @Override
  public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) {
    throw unused();
  }

  @Override
  public void setAttribute(Path path, String name, Object value, LinkOption... options) {
    throw unused();
  }

  private final class Owner extends FileSystem {
    @Override
    public FileSystemProvider provider() {
      return WatchedFileSystem.this;
    }

    @Override
    public void close() {
      throw unused();
    }

    @Override
    public boolean isOpen() {
      throw unused();
    }

    @Override
    public boolean isReadOnly() {
      throw unused();
    }

    @Override
    public String getSeparator() {
      throw unused();
    }

    @Override
    public Iterable<Path> getRootDirectories() {
      throw unused();
    }

    @Override
    public Iterable<FileStore> getFileStores() {
      throw unused();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
      throw unused();
    }

    @Override
    public Path getPath(String first, String... more) {
      return wrap(Path.of(first, more));
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
      throw unused();
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
      throw unused();
    }

    @Override
    public WatchService newWatchService() {
      throw unused();
    }
  }
}
