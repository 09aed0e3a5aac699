using System.Xml.Linq;

namespace ThermalBridge.Tests.Docs.Wiring;

/// <summary>Draws a circuit as SVG: boards on the left, parts on the right, and a row for each wire.</summary>
internal sealed class CircuitDrawing
{
    private const int Width = 840;
    private const int Margin = 16;
    private const int Padding = 12;
    private const int BoardRight = 250;
    private const int DeviceLeft = 524;
    private const int DeviceNameX = 632;
    private const int BranchX = DeviceLeft - 44;
    private const int RowHeight = 24;
    private const int NoteHeight = 16;
    private const int PullHeight = 18;
    private const int BoardHeadHeight = 34;

    private const string Caption = "All signals are 3.3 V, and all grounds are joined. Supplies are not drawn.";

    // Relative paths that end 80 to the right of their start.
    private const string ContactSymbol = "h22 l26 -11 m2 11 h30";
    private const string ResistorAndLedSymbol = "v-5 h28 v10 h-28 v-5 m28 0 h18 v-7 l14 7 l-14 7 v-7 m14 -7 v14 m0 -7 h20";

    // The picture has a background of its own, so it is legible on a page whose theme is not the system's.
    private const string Style = """

        svg { --paper: #fff; --box: #f6f8fa; --board: #e7edfb; --edge: #8c959f; --ink: #1f2328; --faint: #59636e;
          --uart: #0969da; --i2c: #1a7f37; --spi: #8250df; --logic: #bc4c00 }
        @media (prefers-color-scheme: dark) {
          svg { --paper: #0d1117; --box: #161b22; --board: #17233b; --edge: #656c76; --ink: #f0f6fc; --faint: #9ea7b3;
            --uart: #58a6ff; --i2c: #3fb950; --spi: #bc8cff; --logic: #f0883e }
        }
        text { font: 13px "Segoe UI", Helvetica, Arial, sans-serif; fill: var(--ink); white-space: pre }
        .name { font-size: 15px; font-weight: 600 }
        .pin { font-weight: 600 }
        .note { font-size: 12px; fill: var(--faint) }
        .right { text-anchor: end }
        .paper { fill: var(--paper) }
        .board { fill: var(--board); stroke: var(--edge) }
        .device { fill: var(--box); stroke: var(--edge) }
        path { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; stroke-linecap: round }
        circle, .solid { fill: currentColor }
        .uart { color: var(--uart) }
        .i2c { color: var(--i2c) }
        .spi { color: var(--spi) }
        .logic { color: var(--logic) }
        .ground { color: var(--faint) }

        """;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly List<XElement> _boxes = [];
    private readonly List<XElement> _marks = [];
    private Dictionary<string, string> _pins = [];
    private int _y = Margin;
    private int _lastWireY;

    public static string Draw(Circuit circuit)
    {
        var drawing = new CircuitDrawing();
        foreach (WiredBoard board in circuit.Boards)
        {
            drawing.AddBoard(board);
        }

        int height = drawing._y + Padding + 4;
        XElement svg = Element("svg", ("viewBox", $"0 0 {Width} {height}"), ("width", Width), ("height", height));
        svg.Add(new XElement(Svg + "style", Style), Box("paper", 0, 0, Width, height), drawing._boxes, drawing._marks);
        svg.Add(Text("note", Margin, drawing._y + 4, Caption));
        return svg.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private void AddBoard(WiredBoard board)
    {
        int top = _y;
        _pins = PinTable.Of(board.Model);
        _marks.Add(Text("name", Margin + Padding, top + 23, board.Model));
        _marks.Add(Text("note right", BoardRight - Padding, top + 23, board.Role));
        _y += BoardHeadHeight;
        foreach (Part part in board.Parts)
        {
            switch (part)
            {
                case Device device:
                    AddDevice(device);
                    break;
                case Contact contact:
                    AddToGround(contact.Signal, contact.Purpose, ContactSymbol);
                    break;
                case Led led:
                    AddToGround(led.Signal, $"{led.Resistor} and an LED", ResistorAndLedSymbol);
                    break;
            }
        }

        _boxes.Add(Box("board", Margin, top, BoardRight - Margin, _y - top));
        _y += Margin;
    }

    private void AddDevice(Device device)
    {
        int top = _y;
        string[] notes = device.Note.Split('\n');
        _marks.Add(Text("name", DeviceNameX, top + 23, device.Name));
        _marks.AddRange(notes.Select((note, index) => Text("note", DeviceNameX, top + 42 + (index * NoteHeight), note)));
        _y += Padding / 2;
        foreach (Wire wire in device.Wires)
        {
            AddWire(wire);
        }

        _y = Math.Max(_y + (Padding / 2), top + 38 + (notes.Length * NoteHeight));
        _boxes.Add(Box("device", DeviceLeft, top, Width - Margin - DeviceLeft, _y - top));
        _y += Padding;
    }

    private void AddWire(Wire wire)
    {
        int y = _y + (RowHeight / 2);
        XElement group = AddGroup(wire.Signal);
        if (wire.IsBranch)
        {
            group.Add(Line($"M{BranchX} {_lastWireY} V{y} H{DeviceLeft}"), Dot(BranchX, _lastWireY));
        }
        else
        {
            AddBoardPin(wire.Signal, y);
            group.Add(Line($"M{BoardRight} {y} H{DeviceLeft}"));
        }

        group.Add(Arrowhead(wire.Signal, y));
        _marks.Add(Text("pin", DeviceLeft + Padding, y + 4, wire.DevicePin));
        if (wire.Pull != null)
        {
            int x = BoardRight + 26;
            group.Add(Dot(x, y), Line($"M{x} {y} v20 h10 v-4 h22 v8 h-22 v-4 m22 0 h8"));
            _marks.Add(Text("note", x + 46, y + 24, wire.Pull));
            _y += PullHeight;
        }

        _lastWireY = y;
        _y += RowHeight;
    }

    private void AddToGround(string signal, string label, string symbol)
    {
        int y = _y + (RowHeight / 2);
        AddBoardPin(signal, y);
        AddGroup(signal).Add(Line($"M{BoardRight} {y} H{DeviceLeft - 120} {symbol} h20"));
        AddGroup(Wire.GroundSignal).Add(Line($"M{DeviceLeft - 20} {y} v5 m-8 0 h16 m-13 4 h10 m-7 4 h4"));
        _marks.Add(Text("label", DeviceLeft + Padding, y + 4, label));
        _y += RowHeight + 8;
    }

    private void AddBoardPin(string signal, int y)
    {
        bool isGround = signal == Wire.GroundSignal;
        if (!isGround)
        {
            _marks.Add(Text("note", Margin + Padding, y + 4, signal));
        }

        _marks.Add(Text("pin right", BoardRight - Padding, y + 4, isGround ? "GND" : $"GPIO {_pins[signal]}"));
    }

    private XElement AddGroup(string signal)
    {
        XElement group = Element("g", ("class", signal.Split(' ') switch
        {
            [Wire.GroundSignal] => "ground",
            [.., "TX" or "RX"] => "uart",
            ["I2C", ..] => "i2c",
            ["SPI" or "SD" or "Frame", ..] => "spi",
            _ => "logic",
        }));
        _marks.Add(group);
        return group;
    }

    private static XElement? Arrowhead(string signal, int y) => signal.Split(' ')[^1] switch
    {
        Wire.GroundSignal or "SDA" => null,
        "RX" or "MISO" or "in" => Element("path", ("class", "solid"), ("d", $"M{BoardRight + 2} {y} l8 -4 v8 z")),
        _ => Element("path", ("class", "solid"), ("d", $"M{DeviceLeft - 2} {y} l-8 -4 v8 z")),
    };

    private static XElement Line(string path) => Element("path", ("d", path));

    private static XElement Dot(int x, int y) => Element("circle", ("cx", x), ("cy", y), ("r", 4));

    private static XElement Box(string style, int x, int y, int width, int height) =>
        Element("rect", ("class", style), ("x", x), ("y", y), ("width", width), ("height", height), ("rx", 8));

    private static XElement Text(string style, int x, int y, string words)
    {
        XElement text = Element("text", ("class", style), ("x", x), ("y", y));
        text.Value = words;
        return text;
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
