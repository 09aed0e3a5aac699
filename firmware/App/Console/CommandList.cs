using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>
/// The table of the console's commands: how many arguments each takes, and its line of help, which starts with its name.
/// </summary>
internal sealed class CommandList
{
    private const int Any = byte.MaxValue;

    private static readonly string NoSuchCommand = "no command %; choose from";

    // Each column is an array: an object per row takes three times the heap.
    private readonly string[] _helps = new string[(int)Verb.Count];
    private readonly byte[] _nameLengths = new byte[(int)Verb.Count];
    private readonly byte[] _fewestArguments = new byte[(int)Verb.Count];
    private readonly byte[] _mostArguments = new byte[(int)Verb.Count];

    public CommandList()
    {
        Add(Verb.Palette, 0, 1, "palette [NAME|NUMBER|next|prev]: colours, such as white-hot or black-hot; "
            + "a setting without a value is read");
        Add(Verb.Zoom, 0, 1, "zoom [FACTOR|in|out]: digital zoom, such as 2.5");
        Add(Verb.Brightness, 0, 1, "brightness [0..100|up|down]: picture brightness");
        Add(Verb.Contrast, 0, 1, "contrast [0..100|up|down]: picture contrast");
        Add(Verb.Detail, 0, 1, "detail [0..100|up|down]: detail enhancement");
        Add(Verb.Denoise, 0, 1, "denoise [0..100|up|down]: noise reduction");
        Add(Verb.Flip, 0, 1, "flip [none|h|v|hv]: h swaps left and right, v top and bottom");
        Add(Verb.AutoFfc, 0, 1, "autoffc [on|off]: automatic flat-field correction");
        Add(Verb.Reticle, 0, 2, "reticle [on|off|X Y]: show, hide or place the crosshair");
        Add(Verb.Ffc, 0, 0, "ffc: run a flat-field correction");
        Add(Verb.Temp, 0, 0, "temp: the sensor's own temperature, in Celsius");
        Add(Verb.Spot, 2, 2, "spot X Y: the scene's temperature at a pixel, in Celsius");
        Add(Verb.Range, 0, 4, "range [X1 Y1 X2 Y2]: the coldest and hottest pixel of the scene or of a box");
        Add(Verb.Save, 0, 0, "save: store the core's settings in its own flash");
        Add(Verb.Defaults, 0, 1, "defaults confirm: give the core its factory settings");
        Add(Verb.Sync, 0, 2, "sync [HZ|off|output|external [HZ]|adaptive [HZ]|single-frame [HZ]|pulse|trigger]: "
            + "frame timing; with HZ we send the pulses");
        Add(Verb.Caps, 0, 0, "caps: the commands above that this core has, with their values");
        Add(Verb.Snap, 0, 2, "snap [camera|thermal] [send]: "
            + "take a picture or a thermal still, to storage or straight to the host");
        Add(Verb.Files, 0, 0, "files: list the stored images");
        Add(Verb.Send, 1, 2, "send NAME [ymodem]: send a stored image, in data blocks or to a terminal program");
        Add(Verb.Remove, 1, 1, "rm NAME: remove a stored image");
        Add(Verb.Time, 0, 1, "time [2026-12-20T14:05:00Z]: the clock that dates pictures, in UTC");
        Add(Verb.Core, 0, 1, "core [NAME|auto|none]: choose or show the thermal core's driver");
        Add(Verb.Camera, 0, Any, "camera [vc0706|none|COMMAND]: choose the snapshot camera, or send it "
            + "info status list get set do choices forget raw bridge selftest");
        Add(Verb.Info, 0, 0, "info: model, serial number and versions");
        Add(Verb.Status, 0, 0, "status: link health and error counts");
        Add(Verb.List, 0, 0, "list: the vendor's own commands, in the vendor's units");
        Add(Verb.Get, 1, Any, "get NAME [ARGS...]: read one of them");
        Add(Verb.Set, 1, Any, "set NAME VALUE...: change one of them");
        Add(Verb.Do, 1, Any, "do NAME [ARGS...]: run one of them");
        Add(Verb.Choices, 0, 0, "choices: those of them that are set again whenever the device starts");
        Add(Verb.Forget, 0, 0, "forget: drop those choices, and leave the device as it is");
        Add(Verb.Raw, 1, Any, "raw HEX...: send bytes as they are, and show the answer");
        Add(Verb.Bridge, 0, 1, "bridge [BAUD]: pass the UART through for a vendor's tool; leave with +++ between 1 s silences");
        Add(Verb.SelfTest, 0, 0, "selftest: try the core without touching its flash, and show the bytes");
        Add(Verb.Bind, 2, Any, "bind N short|long|hold [COMMAND|none]: what a press of button 1..4 does");
        Add(Verb.Press, 1, 2, "press N [short|long|hold]: do what that press does");
        Add(Verb.Config, 0, Any, "config [KEY [VALUE]] [save]: list, show, change or store the bridge's own settings");
        Add(Verb.Cancel, 0, 0, "cancel: end the running snapshot or transfer");
        Add(Verb.Trace, 0, 1, "trace [on|off]: show the bytes that commands exchange with a device");
        Add(Verb.Echo, 0, 1, "echo [on|off]: show what is typed, for a terminal that does not");
        Add(Verb.Help, 0, 1, "help [COMMAND]: this list, or one line of it");
    }

    public string HelpOf(Verb verb) => _helps[(int)verb];

    public Verb Find(Words words, int word)
    {
        int length = words.LengthOf(word);
        for (int row = 0; row < _helps.Length; row++)
        {
            if (_nameLengths[row] == length && words.StartsLike(word, _helps[row], length))
            {
                return (Verb)row;
            }
        }

        return Verb.None;
    }

    /// <summary>The command that a line names, if it has a fitting number of arguments. If not, the reply says why.</summary>
    public Verb Check(Words words, Reply reply)
    {
        Verb verb = Find(words, 0);
        int arguments = words.Count - 1;
        if (verb == Verb.None)
        {
            RefuseName(words, 0, reply);
        }
        else if (arguments < _fewestArguments[(int)verb] || arguments > _mostArguments[(int)verb])
        {
            RefuseUsage(verb, reply);
            return Verb.None;
        }

        return verb;
    }

    public void RefuseUsage(Verb verb, Reply reply) => reply.Fail(ErrorCode.Syntax, Failures.Usage).Add(_helps[(int)verb]);

    public void RefuseName(Words words, int word, Reply reply)
    {
        TextBuffer message = words.Quote(word, reply.Fail(ErrorCode.Unknown, NoSuchCommand)).Resume();
        for (Verb verb = 0; verb < Verb.Count; verb++)
        {
            AddName(verb, message.Add(' '));
        }
    }

    public TextBuffer AddName(Verb verb, TextBuffer text) => text.Add(_helps[(int)verb], 0, _nameLengths[(int)verb]);

    [StartUp]
    private void Add(Verb verb, int fewestArguments, int mostArguments, string help)
    {
        int row = (int)verb;
        _helps[row] = help;
        _nameLengths[row] = (byte)Numbers.Min(help.IndexOf(' '), help.IndexOf(':'));
        _fewestArguments[row] = (byte)fewestArguments;
        _mostArguments[row] = (byte)mostArguments;
    }
}
