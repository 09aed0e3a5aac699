namespace ThermalBridge.App;

/// <summary>The one action path: the console, buttons, pins and timers all run their commands here.</summary>
internal sealed class Dispatcher
{
    /// <summary>As the largest number of arguments: no limit.</summary>
    public const int Any = byte.MaxValue;

    private static readonly string NoSuchCommand = "no command %; choose from";
    private static readonly string TryHelp = "'caps' shows what this core has, and 'list' its vendor's own commands";

    private readonly Reply _reply;

    // A row for each verb, in parallel arrays: an object for each takes three times the heap.
    private readonly string[] _helps = new string[(int)Verb.Count];
    private readonly ICommandHandler[] _handlers = new ICommandHandler[(int)Verb.Count];
    private readonly byte[] _nameLengths = new byte[(int)Verb.Count];
    private readonly byte[] _fewestArguments = new byte[(int)Verb.Count];
    private readonly byte[] _mostArguments = new byte[(int)Verb.Count];

    /// <summary>Whether a command is being served.</summary>
    public bool IsRunning;

    public Dispatcher(Reply reply) => _reply = reply;

    /// <param name="help">"name ARGUMENTS: what it does".</param>
    [StartUp]
    public void Add(ICommandHandler handler, Verb verb, int fewestArguments, int mostArguments, string help)
    {
        int row = (int)verb;
        _helps[row] = help;
        _handlers[row] = handler;
        _nameLengths[row] = (byte)help.Split(' ', ':')[0].Length;
        _fewestArguments[row] = (byte)fewestArguments;
        _mostArguments[row] = (byte)mostArguments;
    }

    /// <summary>Runs a line and gives its final line. A blank line gets none.</summary>
    public void Execute(Words words, Origin origin)
    {
        if (words.Count == 0)
        {
            return;
        }

        _reply.Begin(origin);
        IsRunning = true;
        try
        {
            Run(words);
        }
        finally
        {
            IsRunning = false;
        }

        _reply.End();
    }

    /// <summary>Runs a line within the reply that is open.</summary>
    public void Run(Words words)
    {
        Verb verb = Check(words);
        if (verb != Verb.None)
        {
            _handlers[(int)verb].Run(verb, words, _reply);
        }
    }

    /// <summary>The command that a line names, if it exists and has a fitting number of arguments. If not, the reply says why.</summary>
    public Verb Check(Words words)
    {
        Verb verb = Find(words, 0);
        int arguments = words.Count - 1;
        if (verb == Verb.None)
        {
            RefuseName(words, 0);
        }
        else if (arguments < _fewestArguments[(int)verb] || arguments > _mostArguments[(int)verb])
        {
            RefuseUsage(verb);
            return Verb.None;
        }

        return verb;
    }

    public Verb Find(Words words, int word)
    {
        for (int row = 0; row < _helps.Length; row++)
        {
            if (words.StartsLike(word, _helps[row], _nameLengths[row]))
            {
                return (Verb)row;
            }
        }

        return Verb.None;
    }

    public void RefuseUsage(Verb verb) => _reply.Fail(ErrorCode.Syntax, Failures.Usage).Add(_helps[(int)verb]);

    public void RefuseName(Words words, int word)
    {
        TextBuffer message = words.Quote(word, _reply.Fail(ErrorCode.Unknown, NoSuchCommand)).Resume();
        for (Verb verb = 0; verb < Verb.Count; verb++)
        {
            AddName(verb, message.Add(' '));
        }
    }

    public TextBuffer AddName(Verb verb, TextBuffer text)
    {
        for (int index = 0; index < _nameLengths[(int)verb]; index++)
        {
            text.Add(_helps[(int)verb][index]);
        }

        return text;
    }

    /// <summary>Shows one command's help, or that of all for <see cref="Verb.None"/>.</summary>
    public void ShowHelp(Verb wanted)
    {
        for (Verb verb = 0; verb < Verb.Count; verb++)
        {
            if (wanted == verb || wanted == Verb.None)
            {
                _reply.Detail().Add(_helps[(int)verb]);
            }
        }

        if (wanted == Verb.None)
        {
            _reply.Detail().Add(TryHelp);
        }
    }
}
