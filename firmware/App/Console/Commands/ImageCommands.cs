using ThermalBridge.App.Payload;
using ThermalBridge.App.Storage;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>snap, files, send and rm.</summary>
internal sealed class ImageCommands
{
    private static readonly string BadName = "give an image's name as 'files' shows it, such as IMG_0001.JPG";
    private static readonly string NoSuchFile = "no image %; see 'files'";
    private static readonly string NotRemoved = "cannot remove it from %";
    private static readonly string FilesKey = "files";
    private static readonly string FreeKey = "free";

    private readonly ImageStore? _store;
    private readonly SnapCommand _snap;
    private readonly SendJob _send;
    private readonly YmodemJob _ymodem;
    private readonly ConsoleJobs _jobs;
    private readonly CommandList _commands;
    private readonly Refusals _refusals;
    private readonly byte[] _name = new byte[ImageName.MaxBytes];
    private readonly byte[] _listed = new byte[ImageName.MaxBytes];

    public ImageCommands(
        ImageStore? store, SnapCommand snap, SendJob send, YmodemJob ymodem, ConsoleJobs jobs, CommandList commands, Refusals refusals)
    {
        _store = store;
        _snap = snap;
        _send = send;
        _ymodem = ymodem;
        _jobs = jobs;
        _commands = commands;
        _refusals = refusals;
    }

    public void Run(Verb verb, Words words, Reply reply)
    {
        if (verb == Verb.Snap)
        {
            Snap(words, reply);
            return;
        }

        IVolume? volume = _store?.Volume;
        if (volume == null)
        {
            _refusals.Check(Refusal.NoStorage, reply);
        }
        else if (verb == Verb.Files)
        {
            Files(volume, reply);
        }
        else if (words.Count > 2 && !words.Is(2, _ymodem.Name))
        {
            _commands.RefuseUsage(verb, reply);
        }
        else if (_jobs.IsFree(reply) && FindImage(volume, words, reply, out int length))
        {
            if (verb == Verb.Send)
            {
                Send(volume, length, words.Count > 2 ? _ymodem : _send, reply);
            }
            else
            {
                Remove(volume, length, reply);
            }
        }
    }

    private void Snap(Words words, Reply reply)
    {
        if (words.Count > 1 && !words.Is(1, _send.Name))
        {
            _commands.RefuseUsage(Verb.Snap, reply);
        }
        else
        {
            _snap.Start(words.Count > 1, reply);
        }
    }

    private void Files(IVolume volume, Reply reply)
    {
        if (!volume.BeginListing())
        {
            ImageReply.RefuseUnreadable(volume, reply);
            return;
        }

        int count = 0;
        for (int length = volume.NextName(_listed); length > 0; length = volume.NextName(_listed))
        {
            if (ImageName.IsImage(_listed, length))
            {
                int sizeBytes = volume.SizeOf(_listed, length);
                reply.Detail().Add(_listed, 0, length).Add(' ').Add(ImageReply.BytesKey).Add('=').AddNumber(sizeBytes);
                count++;
            }
        }

        reply.Number(FilesKey, count);
        long freeBytes = volume.FreeBytes;
        if (freeBytes >= 0)
        {
            reply.Field(FreeKey).AddNumber(freeBytes);
        }
    }

    private void Send(IVolume volume, int nameLength, FileJob job, Reply reply)
    {
        if (_jobs.HasConsole(reply) && job.Open(volume, _name, nameLength))
        {
            _jobs.Start(job, job);
        }
        else
        {
            ImageReply.RefuseUnreadable(volume, reply);
        }
    }

    private void Remove(IVolume volume, int nameLength, Reply reply)
    {
        reply.Text(ImageReply.FileKey, _name, 0, nameLength);
        if (!_store!.Remove(_name, nameLength))
        {
            reply.Fail(ErrorCode.Storage, NotRemoved).AddValue(volume.Name);
        }
    }

    /// <summary>Reads the first argument into the name buffer. On false the reply says why.</summary>
    private bool FindImage(IVolume volume, Words words, Reply reply, out int length)
    {
        length = words.ReadText(1, 1, _name);
        ImageName.ToUpperCase(_name, length <= _name.Length ? length : 0);
        if (length > _name.Length || !ImageName.IsImage(_name, length))
        {
            reply.Fail(ErrorCode.Syntax, BadName);
        }
        else if (volume.SizeOf(_name, length) < 0)
        {
            reply.Fail(ErrorCode.Storage, NoSuchFile).Add(_name, 0, length).Resume();
        }

        return !reply.HasFailed;
    }
}
