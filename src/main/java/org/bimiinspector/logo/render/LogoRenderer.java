package org.bimiinspector.logo.render;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.Limits;
import org.bimiinspector.logo.Svgz;
import org.bimiinspector.logo.svg.References;
import org.bimiinspector.logo.svg.SvgReader;

/** Draws SVG and SVGZ files. Thread-safe, needs no display, and loads nothing that a file refers to. */
public final class LogoRenderer {
    private LogoRenderer() {}

    /** The picture in the middle of a transparent ARGB square, never stretched. */
    public static BufferedImage render(Bytes svg, int size) throws BadInputException {
        Bytes plain = Svgz.inflate(svg, Limits.LOGO_SOURCE_BYTES);
        new References(SvgReader.readAsSvg(plain).root()).requireBounded();
        SVGDocument document = new SVGLoader()
                .load(
                        plain.stream(),
                        null,
                        LoaderContext.builder()
                                .externalResourcePolicy(ResourcePolicy.DENY_ALL)
                                .documentLimits(DocumentLimits.DEFAULT)
                                .build());
        if (document == null) {
            throw new BadInputException("cannot be drawn");
        }
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        document.renderWithPlatform(NullPlatformSupport.INSTANCE, graphics, new ViewBox(size, size));
        graphics.dispose();
        return image;
    }

    /** The same picture as a PNG file. */
    public static Bytes png(Bytes svg, int size) throws BadInputException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (var out = new javax.imageio.stream.MemoryCacheImageOutputStream(png)) {
            ImageIO.write(render(svg, size), "png", out);
        } catch (IOException problem) {
            throw BadInputException.of(problem);
        }
        return Bytes.wrap(png.toByteArray());
    }
}
