namespace ThermalBridge.App.Mavlink;

/// <summary>The camera definition file, from which a ground station builds its menus. It is written anew for each read.</summary>
internal sealed class CameraDefinition
{
    /// <summary>Clients cache the file by model and version, so any change to what it says needs a new one.</summary>
    public const int Version = 2;

    public const string FileName = "camera.xml";
    public const string Vendor = "ThermalBridge";

    // Each % ends a piece, which Write follows with a value, repeats or leaves out.
    // CONSOLE gets no menu, since a slip in flight would end MAVLink.
    private const string Template = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + "<mavlinkcamera>\n"
        + "  <definition version=\"%\">\n"
        + "    <model>%</model>\n"
        + "    <vendor>" + Vendor + "</vendor>\n"
        + "  </definition>\n"
        + "  <parameters>\n%"
        + "    <parameter name=\"PALETTE\" type=\"uint8\" default=\"0\">\n"
        + "      <description>Palette</description>\n"
        + "      <options>\n%"
        + "        <option name=\"%\" value=\"%\" />\n%"
        + "      </options>\n"
        + "    </parameter>\n%"
        + "    <parameter name=\"BRIGHTNESS\" type=\"uint8\" default=\"50\" min=\"0\" max=\"100\" step=\"1\">\n"
        + "      <description>Brightness</description>\n"
        + "    </parameter>\n%"
        + "    <parameter name=\"CONTRAST\" type=\"uint8\" default=\"50\" min=\"0\" max=\"100\" step=\"1\">\n"
        + "      <description>Contrast</description>\n"
        + "    </parameter>\n%"
        + "    <parameter name=\"FLIP\" type=\"uint8\" default=\"0\">\n"
        + "      <description>Flip</description>\n"
        + "      <options>\n"
        + "        <option name=\"None\" value=\"0\" />\n"
        + "        <option name=\"Left and right\" value=\"1\" />\n"
        + "        <option name=\"Top and bottom\" value=\"2\" />\n"
        + "        <option name=\"Both\" value=\"3\" />\n"
        + "      </options>\n"
        + "    </parameter>\n%"
        + "    <parameter name=\"AUTO_FFC\" type=\"uint8\" default=\"1\">\n"
        + "      <description>Automatic flat-field correction</description>\n"
        + "      <options>\n"
        + "        <option name=\"Off\" value=\"0\" />\n"
        + "        <option name=\"On\" value=\"1\" />\n"
        + "      </options>\n"
        + "    </parameter>\n%"
        + "    <parameter name=\"FFC\" type=\"uint8\" default=\"0\">\n"
        + "      <description>Flat-field correction</description>\n"
        + "      <options>\n"
        + "        <option name=\"Idle\" value=\"0\" />\n"
        + "        <option name=\"Run now\" value=\"1\" />\n"
        + "      </options>\n"
        + "    </parameter>\n%"
        + "    <parameter name=\"CONSOLE\" type=\"uint8\" default=\"0\" control=\"0\">\n"
        + "      <description>Leave MAVLink for the text console</description>\n"
        + "      <options>\n"
        + "        <option name=\"Stay\" value=\"0\" />\n"
        + "        <option name=\"Leave\" value=\"1\" />\n"
        + "      </options>\n"
        + "    </parameter>\n"
        + "  </parameters>\n"
        + "</mavlinkcamera>\n%";

    private readonly TemplateWindow _text = new(Template);
    private readonly Capabilities _capabilities;

    public CameraDefinition(Capabilities capabilities) => _capabilities = capabilities;

    public int MeasureBytes()
    {
        _text.Open(0, null, 0, 0);
        return Write().RemainingBytes;
    }

    /// <summary>Returns how many bytes were read: fewer than asked only at the end.</summary>
    public int Read(int position, byte[] buffer, int offset, int count)
    {
        _text.Open(position, buffer, offset, count);
        return Numbers.Min(Write().RemainingBytes, count);
    }

    private TemplateWindow Write()
    {
        ThermalCore? core = _capabilities.Core;
        _text.Piece().AddNumber(Version).Piece().Add(_capabilities.Model).Piece();
        WritePalettes(Parameter.Palette.ExistsOn(core) ? core : null);
        return _text.Piece(Parameter.Brightness.ExistsOn(core))
            .Piece(Parameter.Contrast.ExistsOn(core))
            .Piece(Parameter.Flip.ExistsOn(core))
            .Piece(Parameter.AutoFfc.ExistsOn(core))
            .Piece(Parameter.Ffc.ExistsOn(core))
            .Piece();
    }

    private void WritePalettes(ThermalCore? core)
    {
        if (core == null)
        {
            // The start, the three pieces of an option, and the end.
            _text.Piece(false).Piece(false).Piece(false).Piece(false).Piece(false);
            return;
        }

        NameList names = core.PaletteNames;
        int optionAt = _text.Piece().TemplatePosition;
        int position = 0;
        for (int entry = Palettes.FirstEntry(core); entry != NameList.None; entry = Palettes.NextEntry(core, entry))
        {
            _text.GoBackTo(optionAt).Piece().Add(names.Bytes, NameList.NameOffset(entry), names.NameLength(entry))
                .Piece().AddNumber(position++).Piece();
        }

        _text.Piece();
    }
}
