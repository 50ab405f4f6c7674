"""Writes a model as SYNTHETIC files in other programs' layouts. No analysis program made their numbers.

A model's rows have the signs of ETABS: P is tension, and each shear is minus the slope of its moment.
"""

import xlsxwriter
from loads.synthetic_etabs import at, girder

# Published A (mm²), Ix and Iy (mm⁴).
PROPERTIES = {"310UB40.4": (5210, 86.4e6, 7.65e6), "200UC52.2": (6660, 52.8e6, 17.7e6)}


def frame_model(**changes):
    """A girder in three pieces, one drawn backwards, with a pinned beam from the side."""
    model = girder(backwards=["G2"], sideways=0.4, **changes)
    model.side_beam(at(2), released="M2I M3I")
    model.frames = dict(zip("1234", model.frames.values(), strict=True))
    for name, frame in model.frames.items():
        frame.name = name
    return model


def _nodes(model):
    places = {*model.supports, *(point for f in model.frames.values() for point in (f.start, f.end))}
    return {point: number for number, point in enumerate(sorted(places), start=1)}


def _sections(model):
    return {name: number for number, name in enumerate(sorted({f.section for f in model.frames.values()}), 1)}


def _rows(model):
    return [(frame, row[0], *row[3:]) for frame in model.frames.values() for row in frame.rows]


def _pinned(frame, end):
    return f"M3{end}" in frame.released


def sap_tables(model):
    """Title, headers, units and rows."""
    nodes, frames = _nodes(model), model.frames.values()
    yield (
        "Element Forces - Frames",
        "Frame Station OutputCase CaseType P V2 V3 T M2 M3",
        "Text m Text Text KN KN KN KN-m KN-m KN-m",
        [[f.name, row[3], row[0], row[1], *row[4:]] for f in frames for row in f.rows],
    )
    rows = [[f.name, nodes[f.start], nodes[f.end]] for f in frames]
    yield "Connectivity - Frame", "Frame JointI JointJ", "Text Text Text", rows
    yield "Joint Coordinates", "Joint XorR Y Z", "Text m m m", [[n, *point] for point, n in nodes.items()]
    rows = [[nodes[point], "Yes", "Yes", "Yes"] for point in model.supports]
    yield "Joint Restraint Assignments", "Joint U1 U2 U3", "Text Yes/No Yes/No Yes/No", rows
    yield "Frame Section Assignments", "Frame AnalSect", "Text Text", [[f.name, f.section] for f in frames]
    rows = [[f.name, *("Yes" if _pinned(f, end) else "No" for end in "IJ")] for f in frames]
    yield "Frame Release Assignments 1 - General", "Frame M3I M3J", "Text Yes/No Yes/No", rows
    rows = [[f.name, f.angle] for f in frames]
    yield "Frame Local Axes Assignments 1 - Typical", "Frame Angle", "Text Degrees", rows


def s2k(model, more=""):
    lines = ["File synthetic.s2k was saved on 1/1/26", ""]
    for title, headers, _, rows in sap_tables(model):
        lines.append(f'TABLE:  "{title.upper()}"')
        for row in rows:
            pairs = [f"{key}={value}" for key, value in zip(headers.split(), row, strict=True)]
            lines.append(f"   {'   '.join(pairs[:1])} _\n        {'   '.join(pairs[1:])}")
    lines += [
        more,
        'TABLE:  "PROGRAM CONTROL"',
        '   ProgramName=SAP2000   CurrUnits="KN, m, C"',
        "END TABLE DATA",
    ]
    return "\n".join(lines) + "\n"


def sap_report(model):
    """In two parts, as a wide table is."""

    def line(cells):
        return "".join(f"{cell:12.5f}" if isinstance(cell, float) else f"{cell!s:>12}" for cell in cells)

    lines = ["SAP2000 v99 synthetic", ""]
    for title, headers, units, rows in sap_tables(model):
        grid = [headers.split(), units.replace("Text", "-").split(), *rows]
        parts = [grid] if len(grid[0]) < 8 else [[r[:7] for r in grid], [r[:3] + r[7:] for r in grid]]
        for number, (names, unit_row, *cells) in enumerate(parts, start=1):
            part = f", Part {number} of 2" * (len(parts) > 1)
            lines += [f"Table:  {title}{part}", "", line(names), line(unit_row), "", *map(line, cells), ""]
    return "\n".join(lines)


def sap_csv(model):
    lines = []
    for title, headers, units, rows in sap_tables(model):
        lines += [
            f"TABLE:  {title}",
            *(",".join(map(str, r)) for r in [headers.split(), units.split(), *rows]),
            "",
        ]
    return "\n".join(lines)


def write_sheets(path, sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return path


def sap_sheets(model):
    return {
        title[:31]: [[f"TABLE:  {title}"], headers.split(), units.split(), *rows]
        for title, headers, units, rows in sap_tables(model)
    }


def spacegass(model, more="", up="Y", flipped=False, fy=320):
    """Compression is positive, and shear is the slope. `flipped` swaps a section's axes."""
    nodes, sections = _nodes(model), _sections(model)
    lines = ["SPACE GASS Text File - Version 1420", "# synthetic"]
    lines += ["UNITS LENGTH:m, SECTION:mm, STRENGTH:MPa, FORCE:kN, MOMENT:kNm", "NODES"]
    lines += [f"{n},{x},{z},{-y}" if up == "Y" else f"{n},{x},{y},{z}" for (x, y, z), n in nodes.items()]
    lines.append("MEMBERS")
    for f in model.frames.values():
        fixities = ",".join("FFFFRR" if _pinned(f, end) else "FFFFFF" for end in "IJ")
        ends = f"{nodes[f.start]},{nodes[f.end]}"
        turn = f"{f.angle - 90 * flipped},0,{'Z' * (up == 'Z')}"
        lines.append(f"{f.name},{turn},N,{ends},{sections[f.section]},1,{fixities}")
    lines += ["RESTRAINTS", *(f"{nodes[point]},FFFRRR,N" for point in model.supports), "SECTIONS"]
    for name, number in sections.items():
        A, Ix, Iy = PROPERTIES[name]
        inertias = f"{Ix},{Iy}" if flipped else f"{Iy},{Ix}"
        lines += [
            f'{number},"{name[:3]} {name[3:5]} {name[5:]}","Aust300","S",{A},0, &',
            f"{inertias},0,0,0,1,1,1,1,1",
        ]
        lines += ["7,0,304,165", "0,0,0,0", f"{fy},320,440,360,360,480,"]
    lines += ["MATERIALS", '1,"STEEL","Aust",200000.0', "COMBINATIONS", "10,1,1.2", more]
    lines.append("MEMBER INTERMEDIATE FORCES AND MOMENTS")
    for frame, _, x, P, V2, V3, T, M2, M3 in _rows(model):
        # Rolled back a quarter turn, local z is where y was, and y is opposite to where z was.
        actions = (V3, -V2, T, M3, -M2) if flipped else (-V2, -V3, T, M2, M3)
        lines.append(",".join(map(str, (10, frame.name, 1, x, -P, *actions))))
    return "\r\n".join([*lines, "0,0,0,0,0,0,0,0,0,0", "END", ""])


def steel_group(parts, top='"",FF', bottom='"",FF', units="A", lengths="Y,0,Y,Y,0,Y,Y,0,0", grade="N"):
    return f'STEELMEMBERS\n1,"Girder","{parts}",{grade},{units},T,I,{lengths},{top},{bottom},A,C,N,W,0,20'


def microstran_archive(model):
    nodes, sections = _nodes(model), _sections(model)
    lines = ["* synthetic", "VERS 5", "VERT 3", "UNIT 1 m kN T C"]
    lines += [
        f"NODE {n} {x} {y} {z} {'111000' if (x, y, z) in model.supports else '000000'}"
        for (x, y, z), n in nodes.items()
    ]
    for f in model.frames.values():
        releases = " ".join("000011" if _pinned(f, end) else "000000" for end in "IJ")
        lines.append(f"MEMB {f.name} {nodes[f.start]} {nodes[f.end]} Z {sections[f.section]} 1 {releases}")
    for name, number in sections.items():
        A, Ix, Iy = PROPERTIES[name]
        lines += [f"PROP {number} LIBR asw {name} Y", f"  {A / 1e6} 0 0 0 {Iy / 1e12} {Ix / 1e12}"]
    return "\n".join([*lines, "MATL 1 2.0E+08", "CASE 1 Dead", "CASE 2 Strength", "COMB 1 1.2", "END", ""])


def microstran_report(model):
    """Only the forces, with the signs of ETABS."""
    nodes = _nodes(model)
    lines = ["== M E M B E R   F O R C E S ==", "CASE     2: Strength"]
    lines += ["Member Node Axial Shear-y Shear-z Torque Moment-y Moment-z", "kN kN kN kNm kNm kNm"]
    for f in model.frames.values():
        for name, point, row in ((f.name, f.start, f.rows[0]), ("", f.end, f.rows[-1])):
            lines.append(f"{name:>6} {nodes[point]} " + " ".join(f"{value:.4f}" for value in row[4:]))
    return "\n".join([*lines, "Positive Forces (Member Axes):", "Axial - Tension", "Moment - Sagging", ""])


def microstran_csv(model):
    """The forces on the member at each end, by the right-hand rule."""
    lines = ["MemberNo,CaseNo,Fxa,Fya,Fza,Mxa,Mya,Mza,Fxb,Fyb,Fzb,Mxb,Myb,Mzb,mp"]
    for f in model.frames.values():
        cells = [f.name, 2]
        for sign, (P, V2, V3, T, M2, M3) in ((-1, f.rows[0][4:]), (1, f.rows[-1][4:])):
            cells += [sign * value for value in (P, V2, V3, T, -M2, M3)]
        lines.append(",".join(map(str, [*cells, 1])))
    return "\n".join(lines) + "\n"


def saf_sheets(model, case=("Load combination", "", "ULS"), sagging=1):
    """Local z is up, and My is the major moment."""
    nodes, frames = _nodes(model), model.frames.values()
    place = [f"Coordinate {axis} [m]" for axis in "XYZ"]
    actions = ["N [kN]", "Vy [kN]", "Vz [kN]", "Mx [kNm]", "My [kNm]", "Mz [kNm]"]
    return {
        "Model": [
            ["Name", "synthetic"],
            ["Global coordinate system", "Z vertical"],
            ["LCS of cross-section", "ZYX"],
        ],
        "StructuralMaterial": [["Name", "Type", "Quality"], ["M", "Steel", "300"]],
        "StructuralCrossSection": [
            ["Name", "Material", "Profile", "A [m2]", "Iy [m4]", "Iz [m4]"],
            *([name, "M", name, A / 1e6, Ix / 1e12, Iy / 1e12] for name, (A, Ix, Iy) in PROPERTIES.items()),
        ],
        "StructuralPointConnection": [["Name", *place], *([f"N{n}", *point] for point, n in nodes.items())],
        "StructuralCurveMember": [
            ["Name", "Cross section", "Nodes", "Segments", "LCS", "LCS Rotation [deg]", *place],
            *(
                [
                    f.name,
                    f.section,
                    f"N{nodes[f.start]}; N{nodes[f.end]}",
                    "Line",
                    "Z by vector",
                    f.angle,
                    0,
                    0,
                    1,
                ]
                for f in frames
            ),
        ],
        "StructuralPointSupport": [
            ["Node", "ux", "uy", "uz"],
            *([f"N{nodes[p]}", *["Rigid"] * 3] for p in model.supports),
        ],
        "RelConnectsStructuralMember": [
            ["Member", "Position", "ux", "uy", "uz", "fiy", "fiz"],
            *([f.name, "Begin", *["Rigid"] * 3, "Free", "Free"] for f in frames if _pinned(f, "I")),
        ],
        "ResultInternalForce1D": [
            [
                "Result on",
                "Member",
                "Result for",
                "Load case",
                "Load combination",
                "Section at [m]",
                *actions,
            ],
            *(
                ["On beam", frame.name, *case, f"{x:.3f}", P, V3, -sagging * V2, T, sagging * M3, -M2]
                for frame, _, x, P, V2, V3, T, M2, M3 in _rows(model)
            ),
        ],
    }
