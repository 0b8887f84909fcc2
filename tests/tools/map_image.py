"""Draws output files, in the styles saved with them, to a PNG with a legend."""

import numpy as np
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsSymbolLayerUtils, QgsVectorLayer
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter

SIZE = QSize(1200, 800)
LEGEND_ROW, LEGEND_WIDTH = 26, 290


def draw_map(files, image_path):
    """`files` are listed from the top layer down."""
    save_small(map_with_legend([QgsVectorLayer(str(file), file.stem.capitalize()) for file in files]), image_path)


def save_small(image, path):
    """In the image's 256 commonest colours, of which no two are nearly the same."""
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32)
    colours, counts = np.unique(pixels, return_counts=True)
    colours = colours[np.argsort(-counts, kind="stable")]
    distinct = colours[np.sort(np.unique(colours & 0xF8F8F8, return_index=True)[1])]
    if not image.convertToFormat(QImage.Format.Format_Indexed8, distinct[:256].tolist()).save(str(path)):
        raise OSError(f"{path} could not be written")


def map_with_legend(layers, credit="", extent=None):
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(SIZE)
    settings.setBackgroundColor(QColor("white"))
    whole = extent or settings.fullExtent()
    whole.scale(1.06)
    settings.setExtent(whole)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = QImage(SIZE + QSize(LEGEND_WIDTH, 0), QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    painter = QPainter(image)
    painter.drawImage(LEGEND_WIDTH, 0, job.renderedImage())
    _draw_legend(painter, layers)
    painter.drawText(
        image.rect().adjusted(0, 0, -8, -6), Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom, credit
    )
    painter.end()
    return image


def _draw_legend(painter, layers):
    font, y = painter.font(), 8
    font.setPixelSize(15)
    for layer in layers:
        font.setBold(True)
        painter.setFont(font)
        y += LEGEND_ROW + 10
        painter.drawText(14, y, layer.name())
        font.setBold(False)
        painter.setFont(font)
        for item in layer.renderer().legendSymbolItems():
            y += LEGEND_ROW
            painter.drawPixmap(14, y - 15, QgsSymbolLayerUtils.symbolPreviewPixmap(item.symbol(), QSize(20, 20)))
            painter.drawText(42, y, item.label() or layer.name())
