using System;

namespace ThermalBridge.App;

/// <summary>The one action path: the console, buttons, pins and timers all run their commands here.</summary>
internal sealed class Dispatcher
{
    private static readonly string NoSuchCommand = "no command %; choose from";
    private static readonly string Usage = "usage: %";
    private static readonly string TryHelp = "'help COMMAND' shows one; 'caps' shows what this core has; 'list' shows its vendor's own commands";

    private readonly Reply _reply;
    private Command[] _commands = new Command[0];

    public Dispatcher(Reply reply) => _reply = reply;

    /// <summary>Whether a command is being served.</summary>
    public bool IsRunning { get; private set; }

    /// <summary>Adds a command. Help lists them in this order, and the first are found fastest.</summary>
    [StartUp]
    public void Add(string help, int fewestArguments, int mostArguments, CommandHandler handler)
    {
        var commands = new Command[_commands.Length + 1];
        Array.Copy(_commands, commands, _commands.Length);
        commands[_commands.Length] = new Command(help, fewestArguments, mostArguments, handler);
        _commands = commands;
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
    public void Run(Words words) => Check(words)?.Handler(words, _reply);

    /// <summary>The command that a line names, if it exists and has a fitting number of arguments. If not, the reply says why.</summary>
    public Command? Check(Words words)
    {
        Command? command = Find(words, 0);
        if (command == null)
        {
            RefuseName(words, 0);
        }
        else if (!command.Takes(words.Count - 1))
        {
            RefuseUsage(words);
            return null;
        }

        return command;
    }

    public Command? Find(Words words, int word)
    {
        foreach (Command command in _commands)
        {
            if (command.IsNamed(words, word))
            {
                return command;
            }
        }

        return null;
    }

    public void RefuseUsage(Words words) => _reply.Fail(ErrorCode.Syntax, Usage).With(Find(words, 0)!.Help);

    public void RefuseName(Words words, int word)
    {
        TextBuffer message = words.Quote(word, _reply.Fail(ErrorCode.Unknown, NoSuchCommand)).Resume();
        foreach (Command command in _commands)
        {
            command.AddName(message.Add(' '));
        }
    }

    public void ListAll()
    {
        foreach (Command command in _commands)
        {
            _reply.Detail().Add(command.Help);
        }

        _reply.Detail().Add(TryHelp);
    }
}
