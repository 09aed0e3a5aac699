using System;

namespace ThermalBridge.App;

/// <summary>The bridge's own settings, as they are in memory.</summary>
internal sealed class Config
{
    /// <summary>The value of a key that may be left open.</summary>
    public const int Unset = -1;

    public const int PaletteBytes = 24;
    public const int BindingBytes = 128;

    /// <summary>The key may be <see cref="Unset"/>. Its row's opcode tells the word for that.</summary>
    public const Traits Optional = Traits.Vendor;

    /// <summary>
    /// Whether the console has been called back, until "host" is next set. The key keeps its value meanwhile,
    /// so that "config save" can store "mavlink" and does not undo it by accident.
    /// </summary>
    public bool IsHostEscaped;

    private const int Keep = 1;
    private const int Auto = 2;
    private const int None = 3;

    private readonly int[] _values = new int[(int)ConfigKey.Count];

    /// <summary>The words for <see cref="Unset"/>, by a row's opcode.</summary>
    public readonly NameList UnsetWords = new("keep=1|auto|none");

    public readonly CommandTable Table = new((int)ConfigKey.Count, 0);

    /// <summary>Holds every text, at <see cref="TextOffset"/>.</summary>
    public readonly byte[] Texts = new byte[PaletteBytes + ((ConfigKey.Count - ConfigKey.Trigger) * BindingBytes)];

    public Config(CoreKind[] kinds)
    {
        AddPicture();
        AddDevices(kinds);
        Add(ConfigKey.Host, "host", HostLine.ConsoleChoice, "what the host's UART speaks").Choice("console|mavlink");
        Add(ConfigKey.HostBaud, "host-baud", 115200, "its rate, changed after the reply").Number(9600, 921600);
        AddMavlink();
        Add(ConfigKey.TriggerEdge, "trigger-edge", 1, "the edge that counts on the trigger pin").Choice("falling|rising");
        AddOptional(ConfigKey.Trigger, "trigger", None, "the command for that edge").Text(1, BindingBytes);
        string[] presses = "short|long|hold".Split('|');
        string summary = "the command for this press";
        for (int binding = 0; binding < Button.MaxCount * Button.PressKinds; binding++)
        {
            string name = "button" + ((binding / Button.PressKinds) + 1).ToString() + "-" + presses[binding % Button.PressKinds];
            AddOptional(ConfigKey.Button1Short + binding, name, None, summary).Text(1, BindingBytes);
        }
    }

    /// <summary>A key's number, or its text's length.</summary>
    public int this[ConfigKey key]
    {
        get => _values[(int)key];
        set
        {
            _values[(int)key] = value;
            IsHostEscaped &= key != ConfigKey.Host;
        }
    }

    /// <summary>The key that holds the command of a button's press or of the trigger pin.</summary>
    public static ConfigKey BindingOf(Origin origin) => ConfigKey.Trigger + (origin - Origin.Trigger);

    public static bool IsText(ConfigKey key) => key == ConfigKey.Palette || key >= ConfigKey.Trigger;

    public static int TextOffset(ConfigKey key) => key == ConfigKey.Palette ? 0 : PaletteBytes + ((key - ConfigKey.Trigger) * BindingBytes);

    public bool IsSet(ConfigKey key) => _values[(int)key] != Unset;

    public string NameOf(Setting setting) => Table.Name((int)setting);

    public NameList? ValueNames(Setting setting) => Table.ValueNames((int)setting);

    public void SetText(ConfigKey key, byte[] text, int length)
    {
        Array.Copy(text, 0, Texts, TextOffset(key), length);
        _values[(int)key] = length;
    }

    public bool HaveSameText(ConfigKey first, ConfigKey second)
    {
        int same = 0;
        while (same < this[first] && Texts[TextOffset(first) + same] == Texts[TextOffset(second) + same])
        {
            same++;
        }

        return this[first] == this[second] && same == this[first];
    }

    /// <summary>Adds a key's value: for a file as it would be typed, for a reply with quotes as needed.</summary>
    public TextBuffer AddValue(ConfigKey key, TextBuffer text, bool isForReply)
    {
        int value = this[key];
        if (value == Unset)
        {
            return text.AddChoice(UnsetWords, Table.Opcode((int)key));
        }

        if (IsText(key))
        {
            return isForReply ? text.AddValue(Texts, TextOffset(key), value) : text.Add(Texts, TextOffset(key), value);
        }

        return key == ConfigKey.Zoom ? text.AddFactor(value) : text.AddChoice(Table.ValueNames((int)key), value);
    }

    [StartUp]
    private void AddPicture()
    {
        string restored = "set again whenever the core starts";
        AddOptional(ConfigKey.Palette, "palette", Keep, restored).Text(1, PaletteBytes);
        AddOptional(ConfigKey.Zoom, "zoom", Keep, restored).Number(ThermalCore.NoZoom, 1600);
        AddOptional(ConfigKey.Brightness, "brightness", Keep, restored).Number(0, 100);
        AddOptional(ConfigKey.Contrast, "contrast", Keep, restored).Number(0, 100);
        AddOptional(ConfigKey.Detail, "detail", Keep, restored).Number(0, 100);
        AddOptional(ConfigKey.Denoise, "denoise", Keep, restored).Number(0, 100);
        AddOptional(ConfigKey.Flip, "flip", Keep, restored).Choice("none|h|v|hv");
        AddOptional(ConfigKey.AutoFfc, "autoffc", Keep, restored).Choice(NameList.OffOn);
        AddOptional(ConfigKey.Reticle, "reticle", Keep, restored).Choice(NameList.OffOn);
        AddOptional(ConfigKey.ReticleX, "reticle-x", Keep, restored).Number(0, 1279);
        AddOptional(ConfigKey.ReticleY, "reticle-y", Keep, restored).Number(0, 1023);
        AddOptional(ConfigKey.Sync, "sync", Keep, restored).Choice("off|output|external|adaptive|single-frame");
        Add(ConfigKey.SyncHz, "sync-hz", 0, "the rate of our sync pulses; 0 for none").Number(0, 50);
    }

    [StartUp]
    private void AddDevices(CoreKind[] kinds)
    {
        string cores = "none|auto";
        foreach (CoreKind kind in kinds)
        {
            cores += "|" + kind.Name;
        }

        Add(ConfigKey.Core, "core", CoreSlot.AutoChoice, "the thermal core's driver").Choice(cores);
        AddOptional(ConfigKey.CoreBaud, "core-baud", Auto, "the one rate at which to look for a UART core").Number(9600, 921600);
        Add(ConfigKey.CoreInvert, "core-invert", 0, "invert the core's UART, as an Astir2 on an AST-7U needs").Choice(NameList.OffOn);
        Add(ConfigKey.WriteGapMs, "write-gap-ms", 250, "tm5x: the pause between writes").Number(0, 1000);
        Add(ConfigKey.SensorWidth, "sensor-width", 640, "vdcmd-640: pixels across").Number(384, 1280);
        Add(ConfigKey.SensorHeight, "sensor-height", 512, "vdcmd-640: pixels down").Number(288, 1024);
        Add(ConfigKey.SpiReady, "spi-ready", 1, "astir2-spi: the level that means READY").Choice("low|high");
        Add(ConfigKey.Camera, "camera", DeviceSlot.NoneChoice, "the snapshot camera's driver").Choice("none|vc0706");
        Add(ConfigKey.CameraResume, "camera-resume", 3, "the code that makes the camera run again").Number(2, 3);
        Add(ConfigKey.CameraVerify, "camera-verify", 0, "read each chunk twice, to catch flipped bits").Choice(NameList.OffOn);
        Add(ConfigKey.Motion, "motion", 0, "take a snapshot when the camera sees motion").Choice(NameList.OffOn);
        Add(ConfigKey.IntervalSeconds, "interval", 0, "seconds between snapshots; 0 for none").Number(0, 86400);
    }

    [StartUp]
    private void AddMavlink()
    {
        Add(ConfigKey.MavlinkComponent, "mavlink-component", 100, "our MAVLink component id").Number(100, 105);
        Add(ConfigKey.MavlinkDefinition, "mavlink-definition", 0, "QGroundControl has our camera definition file").Choice(NameList.OffOn);
        string summary = "the RC channel for this; 0 for none";
        ConfigKey key = ConfigKey.RcPalette;
        foreach (string name in "rc-palette|rc-zoom|rc-ffc|rc-snap".Split('|'))
        {
            Add(key++, name, 0, summary).Number(0, 18);
        }
    }

    [StartUp]
    private CommandTable Add(ConfigKey key, string name, int value, string summary)
    {
        this[key] = value;
        return Table.Add((int)key, name, 0, Traits.GetSet, summary);
    }

    [StartUp]
    private CommandTable AddOptional(ConfigKey key, string name, int unsetWord, string summary)
    {
        this[key] = Unset;
        return Table.Add((int)key, name, unsetWord, Traits.GetSet | Optional, summary);
    }
}
