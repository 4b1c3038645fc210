"""A file in each standard with its marks of privacy. SECRET is marked wherever it stands, and OPEN never."""
# ruff: noqa: E501

import re

MARC_FIELDS = [
    ("245", "00", "$aOPEN deed"),
    ("583", "1 ", "$aOPEN appraised$xSECRET insured for $40,000$zOPEN in 2019"),
    ("526", "8 ", "$aOPEN reading$xSECRET remark"),
    ("590", "0 ", "$6880-01$aSECRET local"),
    ("880", "  ", "$6590-01$aSECRET محلی"),
    ("590", "1 ", "$aOPEN local"),
    ("599", "  ", "$aOPEN other$xSECRET beside it"),
    ("541", "0 ", "$aSECRET seller$hSECRET price"),
    ("561", "0 ", "$aSECRET owner"),
    ("510", "4 ", "$aOPEN index$xOPEN-0000"),
    ("355", "0 ", "$aSECRET classified"),
    ("852", "  ", "$aOPEN Library$xSECRET safe"),
    ("856", "40", "$uhttps://example.org/1.jpg$xSECRET password"),
]


def marc(fields):
    def subfields(text):
        return "".join(
            f'<subfield code="{one[0]}">{one[1:]}</subfield>'
            for one in re.split(r"\$(?=[a-z]|6880|6590)", text)[1:]
        )

    listed = "".join(
        f'<datafield tag="{tag}" ind1="{ind[0]}" ind2="{ind[1]}">{subfields(text)}</datafield>'
        for tag, ind, text in fields
    )
    return f'<record><leader>00000ntm a2200000 i 4500</leader><controlfield tag="001">m1</controlfield>{listed}</record>'


FILES = {
    "marc.xml": marc(MARC_FIELDS),
    "ead.xml": """<ead><eadheader audience="internal"><eadid>e1</eadid></eadheader>
<archdesc level="fonds"><did><unittitle>OPEN papers</unittitle><physloc audience="internal">SECRET vault</physloc></did>
<scopecontent><p>OPEN letters <emph audience="internal">SECRET aside</emph> OPEN after</p></scopecontent><dsc>
<c id="did"><did audience="internal"><unittitle>SECRET file of <persname>SECRET Patient</persname></unittitle>
  <unitdate>1377 SH</unitdate><physloc>SECRET safe 3</physloc><dao href="https://example.org/SECRET.jpg"/></did></c>
<c id="draft" audience="internal"><did><unittitle>OPEN once published</unittitle></did>
  <acqinfo audience="internal"><p>SECRET paid 9,000</p></acqinfo>
  <controlaccess><persname audience="internal">SECRET Donor</persname><subject>OPEN trade</subject></controlaccess></c>
</dsc></archdesc></ead>""",
    "tei.xml": """<TEI><teiHeader><fileDesc><notesStmt><note type="internal">SECRET of the file</note>
<note>OPEN of the file</note></notesStmt><sourceDesc><msDesc xml:id="t1">
<msIdentifier><idno>Or. 1</idno><altIdentifier type="internal"><idno>OPEN-7</idno></altIdentifier></msIdentifier>
<head>OPEN divan</head><msContents><msItem><title>OPEN work</title>
  <note type="private">SECRET ask <persName>SECRET Dealer</persName></note><note subtype="staff-only">SECRET two</note></msItem></msContents>
<history><provenance type="private">OPEN in private hands <ref type="internal">OPEN link</ref></provenance>
  <acquisition audience="internal">SECRET bought for <num>900</num></acquisition></history>
<additional><adminInfo><note type="internal">SECRET mould</note></adminInfo></additional>
<msPart xml:id="p1"><msIdentifier><idno>Or. 1a</idno></msIdentifier><p>OPEN part <note type="internal">SECRET forged</note></p></msPart>
</msDesc></sourceDesc></fileDesc></teiHeader></TEI>""",
    "mods.xml": """<mods><titleInfo><title>OPEN map</title></titleInfo><identifier>d1</identifier>
<note type="admin">SECRET one</note><note displayLabel="Staff note">SECRET two</note>
<note type="staff_note">SECRET four</note><note type="localInternal">SECRET five</note>
<note type="administrative history">OPEN history</note><abstract shareable="no">SECRET licensed</abstract>
<abstract>OPEN abstract</abstract><tableOfContents shareable="no">SECRET contents</tableOfContents>
<physicalDescription><extent>OPEN sheet</extent><note type="internal">SECRET torn</note></physicalDescription>
<relatedItem type="constituent"><titleInfo><title>OPEN inset</title></titleInfo><note type="private">SECRET three</note></relatedItem>
</mods>""",
    "atom.csv": "legacyId,parentId,title,archivistNote,physicalObjectName,physicalObjectLocation,generalNote\n"
    "a1,,OPEN fonds,SECRET note,SECRET box,SECRET shelf,OPEN general\n",
    "table.csv": "id,title,notes,Internal notes,private phone,یادداشت داخلی,Internal ID\n"
    "c1,OPEN deed,OPEN note,SECRET one,SECRET 0912,SECRET دو,OPEN-1\n",
}


def phrases(content, word):
    """Each time that the word stands in a file, with the word after it."""
    return set(re.findall(rf"{word}[ .-]\w+", content))
