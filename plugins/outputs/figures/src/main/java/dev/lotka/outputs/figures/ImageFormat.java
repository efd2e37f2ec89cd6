package dev.lotka.outputs.figures;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import dev.lotka.api.text.Digits;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The kinds of image file. */
enum ImageFormat {
  SVG {
    @Override
    void write(Sheet sheet, OutputStream out) throws IOException {
      SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
      context.setComment(null);
      context.setPrecision(3);
      SVGGraphics2D g = new SVGGraphics2D(context, false);
      g.setPaint(Color.WHITE);
      g.fill(new Rectangle2D.Double(0, 0, sheet.width() + 1, sheet.height() + 1));
      sheet.draw(g);
      Element root = g.getRoot();
      // Text is placed by its width here, so a viewer should take a font as wide.
      String family =
          g.getFontMetrics(Theme.font(100)).stringWidth("0") > 60
              ? "'DejaVu Sans', Verdana, sans-serif"
              : "Arial, Helvetica, sans-serif";
      NodeList all = root.getElementsByTagName("*");
      IntStream.range(0, all.getLength())
          .mapToObj(i -> (Element) all.item(i))
          .forEach(element -> element.removeAttribute("font-family"));
      root.setAttribute("font-family", family);
      root.setAttribute("width", Digits.brief(sheet.width()) + "pt");
      root.setAttribute("height", Digits.brief(sheet.height()) + "pt");
      root.setAttribute(
          "viewBox", "0 0 " + Digits.brief(sheet.width()) + " " + Digits.brief(sheet.height()));
      // Batik's own writer adds a DOCTYPE, which makes XML readers go to the network.
      try {
        TransformerFactory.newDefaultInstance()
            .newTransformer()
            .transform(new DOMSource(root), new StreamResult(out));
      } catch (TransformerException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  },

  PNG {
    @Override
    void write(Sheet sheet, OutputStream out) throws IOException {
      double scale = DPI / 72;
      BufferedImage image =
          new BufferedImage(
              (int) Math.round(sheet.width() * scale),
              (int) Math.round(sheet.height() * scale),
              BufferedImage.TYPE_3BYTE_BGR);
      Graphics2D g = image.createGraphics();
      g.setPaint(Color.WHITE);
      g.fillRect(0, 0, image.getWidth(), image.getHeight());
      g.scale(scale, scale);
      sheet.draw(g);
      g.dispose();
      ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
      try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
        writer.setOutput(stream);
        writer.write(new IIOImage(image, null, resolution(writer, image)));
      } finally {
        writer.dispose();
      }
    }
  },

  /** Its text is drawn as outlines, so it needs no font. */
  PDF {
    @Override
    void write(Sheet sheet, OutputStream out) throws IOException {
      try (PDDocument document = new PDDocument()) {
        PDRectangle size = new PDRectangle((float) sheet.width(), (float) sheet.height());
        PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, size);
        sheet.draw(g);
        g.dispose();
        PDPage page = new PDPage(size);
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
          content.drawForm(g.getXFormObject());
        }
        document.setDocumentId(
            0L); // else it comes from the clock, and no two runs give the same file
        document.save(out);
      }
    }
  };

  private static final double DPI = 300;

  abstract void write(Sheet sheet, OutputStream out) throws IOException;

  String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static IIOMetadata resolution(ImageWriter writer, BufferedImage image)
      throws IOException {
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
    IIOMetadataNode density = new IIOMetadataNode("pHYs");
    String perMetre = Long.toString(Math.round(DPI / 0.0254));
    density.setAttribute("pixelsPerUnitXAxis", perMetre);
    density.setAttribute("pixelsPerUnitYAxis", perMetre);
    density.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(density);
    metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
    return metadata;
  }
}
