// Places a sheet's charts and pictures. The library gives a chart no description, and may give two shapes one id.
import { printable } from '../markup'
import { POINTS_PER_PIXEL, type Figure } from './sheet'
import { EMUS_PER_POINT, NAMESPACES, partOf, xml, type Xml } from './xml'

const emus = (pixels: number): number => Math.round(pixels * POINTS_PER_PIXEL * EMUS_PER_POINT)

const corner = (tag: string, column: number, left: number, row: number, top: number): Xml =>
  xml`<xdr:${tag}><xdr:col>${column}</xdr:col><xdr:colOff>${emus(left)}</xdr:colOff>
    <xdr:row>${row}</xdr:row><xdr:rowOff>${emus(top)}</xdr:rowOff></xdr:${tag}>`

/** A chart keeps to its columns, whose width differs between programs. A picture keeps its proportions. */
function anchored(figure: Figure, index: number): Xml {
  const { name, description, row, column, top, height } = figure
  const names = xml`<xdr:cNvPr id="${index + 2}" name="${printable(name)}" descr="${printable(description)}"/>`
  if ('chart' in figure)
    return xml`<xdr:twoCellAnchor>
      ${corner('from', column, 0, row, top)}${corner('to', column + figure.span, 0, row, top + height)}
      <xdr:graphicFrame macro="">
        <xdr:nvGraphicFramePr>${names}<xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>
        <xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>
        <a:graphic><a:graphicData uri="${NAMESPACES.chart}">
          <c:chart xmlns:c="${NAMESPACES.chart}" r:id="rId${index + 1}"/>
        </a:graphicData></a:graphic>
      </xdr:graphicFrame>
      <xdr:clientData/>
    </xdr:twoCellAnchor>`
  const size = xml`cx="${emus(figure.width)}" cy="${emus(height)}"`
  return xml`<xdr:oneCellAnchor>
    ${corner('from', column, figure.left, row, top)}<xdr:ext ${size}/>
    <xdr:pic>
      <xdr:nvPicPr>${names}<xdr:cNvPicPr><a:picLocks noChangeAspect="1"/></xdr:cNvPicPr></xdr:nvPicPr>
      <xdr:blipFill><a:blip r:embed="rId${index + 1}"/><a:stretch><a:fillRect/></a:stretch></xdr:blipFill>
      <xdr:spPr>
        <a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>
      </xdr:spPr>
    </xdr:pic>
    <xdr:clientData/>
  </xdr:oneCellAnchor>`
}

export const drawingXml = (figures: readonly Figure[]): string =>
  partOf(
    xml`<xdr:wsDr xmlns:xdr="${NAMESPACES.sheetDrawing}" xmlns:a="${NAMESPACES.drawing}" xmlns:r="${NAMESPACES.relation}">${figures.map(anchored)}</xdr:wsDr>`,
  )

/** `paths` are those of the figures' own parts, within the folder xl. */
export function drawingRelationsXml(figures: readonly Figure[], paths: readonly string[]): string {
  const relations = figures.map(
    (figure, index) =>
      xml`<Relationship Id="rId${index + 1}" Type="${NAMESPACES.relation}/${'chart' in figure ? 'chart' : 'image'}" Target="../${paths[index]}"/>`,
  )
  return partOf(xml`<Relationships xmlns="${NAMESPACES.relations}">${relations}</Relationships>`)
}
