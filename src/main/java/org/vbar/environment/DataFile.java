package org.vbar.environment;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.orekit.data.DataLoader;
import org.orekit.data.DataProvider;
import org.orekit.data.DataSource;
import org.orekit.data.UnixCompressFilter;
import org.orekit.errors.OrekitException;
import org.vbar.storage.PlainText;

/** A file in a data folder, or in a zip archive there, told by its content. */
record DataFile(String name, DataFormat format, DataSource.StreamOpener bytes) {
    private static final Pattern TERM = Pattern.compile("\\s*([-+]?\\d{1,9})\\s+([-+]?\\d{1,9})\\s");

    private static final int HEAD = 1 << 15;
    private static final int GZIP = 0x1f8b;
    private static final int UNIX_COMPRESS = 0x1f9d;

    /** In order of name. Hidden files and folders are passed over. */
    static List<DataFile> under(Path folder) {
        List<DataFile> found = new ArrayList<>();
        try (Stream<Path> listing = Files.list(folder)) {
            for (Path path : listing.sorted().toList()) {
                String name = String.valueOf(path.getFileName());
                if (name.startsWith(".")) {
                    continue;
                }
                if (Files.isDirectory(path)) {
                    found.addAll(under(path));
                } else if (name.matches("(?i).*\\.(zip|jar)")) {
                    found.addAll(inArchive(path));
                } else if (Files.isRegularFile(path)) {
                    found.add(of(path.toString(), () -> Files.newInputStream(path)));
                }
            }
        } catch (IOException e) {
            throw damaged(folder.toString(), e);
        }
        return found;
    }

    private static List<DataFile> inArchive(Path archive) {
        List<DataFile> found = new ArrayList<>();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory() && !("/" + entry.getName()).contains("/.")) {
                    byte[] content = zip.getInputStream(entry).readAllBytes();
                    found.add(of(archive + "!/" + entry.getName(), () -> new ByteArrayInputStream(content)));
                }
            }
        } catch (IOException e) {
            throw damaged(archive.toString(), e);
        }
        return found;
    }

    private static DataFile of(String name, DataSource.StreamOpener stored) {
        DataSource.StreamOpener bytes = () -> unpacked(stored.openOnce());
        try (InputStream in = bytes.openOnce()) {
            String head = PlainText.clean(PlainText.decode(in.readNBytes(HEAD)));
            return new DataFile(name, DataFormat.of(name.replaceAll(".*[/\\\\]|\\.(gz|Z)$", ""), head), bytes);
        } catch (IOException | OrekitException e) {
            throw damaged(name, e);
        }
    }

    private static InputStream unpacked(InputStream stored) throws IOException {
        InputStream in = new BufferedInputStream(stored);
        in.mark(2);
        int magic = in.read() << Byte.SIZE | in.read();
        in.reset();
        if (magic == UNIX_COMPRESS) {
            return new UnixCompressFilter()
                    .filter(new DataSource("data.Z", () -> in))
                    .getOpener()
                    .openStreamOnce();
        }
        return magic == GZIP ? new GZIPInputStream(in) : in;
    }

    /** Offers files to Orekit's loaders, which choose by name, under the names that they expect. */
    static DataProvider provider(List<DataFile> files) {
        return (names, loader, manager) -> {
            boolean fed = false;
            for (DataFile file : files) {
                if (loader.stillAcceptsData()
                        && !file.format.orekitName().isEmpty()
                        && names.matcher(file.format.orekitName()).matches()) {
                    file.feed(loader);
                    fed = true;
                }
            }
            return fed;
        };
    }

    private void feed(DataLoader loader) {
        if (format == DataFormat.EGM || format == DataFormat.SHA) {
            refuseImpossibleTerms();
        }
        try (InputStream in = format.isEditable()
                ? new ByteArrayInputStream(forOrekit().getBytes(StandardCharsets.UTF_8))
                : bytes.openOnce()) {
            loader.loadData(in, name);
        } catch (MissingDataException e) {
            throw e;
        } catch (IOException | ParseException | RuntimeException e) {
            // Orekit's readers answer a cut-off file with index and format errors as well as their own.
            throw damaged(name, e);
        }
    }

    /** Orekit would widen its table for such a term until the memory ran out. */
    private void refuseImpossibleTerms() {
        try (LineNumberReader lines =
                new LineNumberReader(new InputStreamReader(bytes.openOnce(), StandardCharsets.ISO_8859_1))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Matcher term = TERM.matcher(line);
                if (term.lookingAt() && !isTerm(Integer.parseInt(term.group(1)), Integer.parseInt(term.group(2)))) {
                    throw damaged(name + ":" + lines.getLineNumber(), "the order should be from 0 to the degree");
                }
            }
        } catch (IOException | OrekitException e) {
            throw damaged(name, e);
        }
    }

    private static boolean isTerm(int degree, int order) {
        return order >= 0 && order <= degree;
    }

    /** Orekit's reader of the IERS's finals takes a blank line for a row. */
    private String forOrekit() {
        return format == DataFormat.FINALS ? text().replaceAll("(?m)^\\s*(\\R|\\z)", "") : text();
    }

    /** Its first bytes, or all if it has fewer. */
    byte[] head(int length) {
        try (InputStream in = bytes.openOnce()) {
            return in.readNBytes(length);
        } catch (IOException | OrekitException e) {
            throw damaged(name, e);
        }
    }

    String text() {
        return PlainText.decode(head(Integer.MAX_VALUE)).replace("\ufeff", "");
    }

    private static MissingDataException damaged(String name, Exception e) {
        return damaged(
                name,
                e instanceof OrekitException known
                        ? known.getMessage(Locale.ENGLISH)
                        : e instanceof IOException ? String.valueOf(e.getMessage()) : "it is malformed");
    }

    static MissingDataException damaged(String place, String cause) {
        return new MissingDataException(place + ": cannot be read: "
                + cause.replaceAll("\\s+", " ").strip() + ". Replace the damaged file or remove it");
    }
}
