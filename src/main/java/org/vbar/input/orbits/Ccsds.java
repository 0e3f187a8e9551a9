package org.vbar.input.orbits;

import java.io.StringReader;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.CelestialBodies;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.errors.OrekitException;
import org.orekit.files.ccsds.definitions.BodyFacade;
import org.orekit.files.ccsds.definitions.CcsdsFrameMapper;
import org.orekit.files.ccsds.definitions.FrameFacade;
import org.orekit.files.ccsds.ndm.NdmConstituent;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.OdmCommonMetadata;
import org.orekit.files.ccsds.utils.lexical.MessageParser;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.vbar.environment.Almanac;
import org.vbar.environment.FrameName;
import org.vbar.input.text.Wording;
import org.vbar.orbit.CentralBody;
import org.vbar.storage.BadInputException;
import org.xml.sax.SAXParseException;

/** Runs one of Orekit's CCSDS parsers on a user's message. */
final class Ccsds {
    private final CcsdsMessage message;
    private final FileContext context;
    private boolean endsInData;

    Ccsds(CcsdsMessage message, FileContext context) {
        this.message = message;
        this.context = context;
    }

    Excerpt source() {
        return message.source();
    }

    FileContext context() {
        return context;
    }

    CcsdsMessage message() {
        return message;
    }

    /** Whether the message that was parsed may have been cut off among its rows. */
    boolean endsInData() {
        return endsInData;
    }

    <T extends NdmConstituent<?, ?>> T parse(Function<ParserBuilder, MessageParser<T>> parser) {
        return parse(parser, false);
    }

    <T extends NdmConstituent<?, ?>> T parseWithCovariance(Function<ParserBuilder, MessageParser<T>> parser) {
        return parse(parser, true);
    }

    private <T extends NdmConstituent<?, ?>> T parse(
            Function<ParserBuilder, MessageParser<T>> parser, boolean withCovariance) {
        CcsdsTokens tokens = new CcsdsTokens(message, withCovariance);
        CentralBody body = context.body();
        ParserBuilder builder = new ParserBuilder(
                        withoutPlanets(context.almanac().context()))
                .withMu(body.mu())
                .withEquatorialRadius(body.radius())
                .withFlattening(body.flattening())
                .withMissionReferenceDate(context.epoch())
                .withFrameMapper(new AsNamed())
                .withFilter(tokens::tidy);
        try {
            DataSource.ReaderOpener opener = () -> new StringReader(tokens.text());
            T parsed = parser.apply(builder).parseMessage(new DataSource(source().file(), opener));
            if (parsed.getSegments().isEmpty()) {
                throw source().refuse(source().lastLine(), "the message ends before its data. Is the file cut off?");
            }
            endsInData = tokens.endsInData();
            warnOf(tokens.timeSystem());
            return parsed;
        } catch (BadInputException e) {
            throw e;
        } catch (OrekitException e) {
            if (e.getCause() instanceof SAXParseException xml) {
                throw source().refuse(source().line() + xml.getLineNumber() - 1, "not valid XML: " + xml.getMessage());
            }
            throw tokens.refuse(e.getMessage(Locale.ENGLISH));
        } catch (RuntimeException e) {
            // Orekit meets a missing block or a malformed date with whatever exception comes.
            throw tokens.refuse("this is malformed, or something before it is missing");
        }
    }

    private void warnOf(String timeSystem) {
        if (timeSystem.equals("MRT") || timeSystem.equals("SCLK")) {
            context.warn(source().file() + ": TIME_SYSTEM is " + timeSystem
                    + ", whose start the file does not give. The scenario's epoch is taken for it");
        } else if (timeSystem.equals("UT1")
                && context.almanac()
                                .context()
                                .getTimeScales()
                                .getUT1(IERSConventions.IERS_2010, true)
                                .getEOPHistory()
                                .getUT1MinusUTC(context.epoch())
                        == 0) {
            context.warn(
                    source().file()
                            + ": UT1 is taken for UTC, which may be 0.9 s off, or 7 km in low orbit. Give --orekit-data a folder with the Earth's orientation");
        }
    }

    /** Orekit's parsers would load planetary ephemerides to look up a centre, and ICRF. ICRF's axes at any centre are GCRF's. */
    private static DataContext withoutPlanets(DataContext data) {
        ClassLoader loader = Frames.class.getClassLoader();
        Frames stock = data.getFrames();
        Frames frames = (Frames) Proxy.newProxyInstance(
                loader,
                new Class<?>[] {Frames.class},
                (proxy, method, arguments) ->
                        method.getName().equals("getICRF") ? stock.getGCRF() : method.invoke(stock, arguments));
        CelestialBodies none = (CelestialBodies) Proxy.newProxyInstance(
                loader, new Class<?>[] {CelestialBodies.class}, (proxy, method, arguments) -> null);
        return new CompositeDataContext(
                data.getTimeScales(), frames, none, data.getGravityFields(), data.getGeoMagneticFields());
    }

    /** The frame of a message's states. */
    Frame frame(OdmCommonMetadata metadata) {
        return frame(metadata.getCenter(), metadata.getReferenceFrame(), metadata.getFrameEpoch());
    }

    /** A frame that turns slowly is frozen at its epoch, if it has one. */
    Frame frame(BodyFacade centre, FrameFacade named, @Nullable AbsoluteDate frameEpoch) {
        context.objectionToCentre(centre.getName()).ifPresent(objection -> {
            throw source().refuse(source().lineOf("CENTER_NAME"), objection);
        });
        Frame frame = frame(named);
        return frameEpoch != null && frame.isPseudoInertial()
                ? frame.getFrozenFrame(context.almanac().eme2000(), frameEpoch, frame.getName())
                : frame;
    }

    Frame frame(FrameFacade named) {
        Almanac almanac = context.almanac();
        Frame frame =
                switch (named.getName()) {
                    case "TOD" -> almanac.frame(FrameName.TOD);
                    case "MOD" -> almanac.context().getFrames().getMOD(false);
                    default -> named.asFrame();
                };
        Optional<String> objection = frame == null
                ? Optional.of("the frame " + Wording.quoted(named.getName())
                        + " is not known. Export in EME2000, GCRF, ICRF, MOD, TOD, TEME or an ITRF")
                : context.objectionToFrame(frame, named.getName());
        if (objection.isPresent()) {
            throw source().refuse(source().lineOf("REF_FRAME"), objection.get());
        }
        return Objects.requireNonNull(frame);
    }

    /** Reads each block of rows. One whose centre, frame or kind cannot be flown is left out with a warning, unless all are so. */
    <T> void forUsable(List<T> blocks, Function<T, Frame> frameOf, BiConsumer<T, Frame> reader) {
        List<BadInputException> unusable = new ArrayList<>();
        for (T block : blocks) {
            Frame frame;
            try {
                frame = frameOf.apply(block);
            } catch (BadInputException e) {
                unusable.add(e);
                continue;
            }
            reader.accept(block, frame);
        }
        if (!unusable.isEmpty() && unusable.size() == blocks.size()) {
            throw unusable.get(0);
        }
        unusable.stream()
                .findFirst()
                .ifPresent(first -> context.warn(
                        unusable.size() + " of " + blocks.size() + " segments are left out: " + first.getMessage()));
    }

    /** Orekit's own mapper would move a frame to its centre, which it must look up. Centres are checked here instead. */
    private static final class AsNamed implements CcsdsFrameMapper {
        @Override
        public Frame buildCcsdsFrame(FrameFacade frame, AbsoluteDate epoch) {
            return frame.asFrame();
        }

        @Override
        public Frame buildCcsdsFrame(BodyFacade centre, FrameFacade frame, AbsoluteDate epoch) {
            return frame.asFrame();
        }
    }
}
