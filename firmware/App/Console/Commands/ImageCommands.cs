using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>files, send and rm.</summary>
internal sealed class ImageCommands
{
    private static readonly string BadName = "give an image's name as 'files' shows it, such as IMG_0001.JPG";
    private static readonly string NoSuchFile = "no image %; see 'files'";

    private readonly ImageStore? _store;
    private readonly RemoveJob? _remove;
    private readonly ConsoleSession _session;
    private readonly ConsoleJobs _jobs;
    private readonly CommandList _commands;
    private readonly Refusals _refusals;
    private readonly byte[] _name = new byte[ImageName.MaxBytes];

    public ImageCommands(ImageStore? store, ConsoleSession session, ConsoleJobs jobs, CommandList commands, Refusals refusals)
    {
        _store = store;
        _remove = store == null ? null : new RemoveJob(store, _name);
        _session = session;
        _jobs = jobs;
        _commands = commands;
        _refusals = refusals;
    }

    public void Run(Verb verb, Words words, Reply reply)
    {
        if (_store == null)
        {
            _refusals.Check(Refusal.NoStorage, reply);
        }
        else if (verb == Verb.Files)
        {
            // The store has one listing, which MAVLink's file transfer uses while it has the host.
            if (_jobs.HasConsole(reply))
            {
                _session.List!.Run(_jobs, reply);
            }
        }
        else if (words.Count > 2 && !words.Is(2, YmodemJob.Word))
        {
            _commands.RefuseUsage(verb, reply);
        }
        else if (_jobs.IsFree(reply) && FindImage(_store, words, reply, out int length))
        {
            if (verb == Verb.Send)
            {
                Send(_store, length, words.Count > 2 ? _session.Ymodem : _session.Send, reply);
            }
            else
            {
                _remove!.Run(length, _jobs, reply);
            }
        }
    }

    private void Send(ImageStore store, int nameLength, FileJob? job, Reply reply)
    {
        if (_jobs.HasConsole(reply) && job!.Open(store, _name, nameLength))
        {
            _jobs.Start(job, job);
        }
        else
        {
            ImageReply.RefuseUnreadable(store.Volume, reply);
        }
    }

    /// <summary>Reads the first argument into the name buffer. On false the reply says why.</summary>
    private bool FindImage(ImageStore store, Words words, Reply reply, out int length)
    {
        length = words.ReadText(1, 1, _name);
        if (store.SizeOf(_name, length) >= 0)
        {
            return true;
        }

        if (ImageName.IsImage(_name, length))
        {
            reply.Fail(ErrorCode.Storage, NoSuchFile).Add(_name, 0, length).Resume();
        }
        else
        {
            reply.Fail(ErrorCode.Syntax, BadName);
        }

        return false;
    }
}
