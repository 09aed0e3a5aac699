namespace ThermalBridge.App;

/// <summary>snap, files, send and rm.</summary>
internal sealed class ImageCommands
{
    private static readonly string BadName = "give an image's name as 'files' shows it, such as IMG_0001.JPG";
    private static readonly string NoSuchFile = "no image %; see 'files'";
    private static readonly string NotRemoved = "cannot remove it from %";
    private static readonly string ConsoleOnly = "a transfer needs the console";
    private static readonly string FilesKey = "files";
    private static readonly string FreeKey = "free";

    private readonly Services _services;
    private readonly SnapshotJob _snapshot;
    private readonly SendJob _send;
    private readonly YmodemJob _ymodem;
    private readonly byte[] _name = new byte[ImageName.MaxBytes];
    private readonly byte[] _listed = new byte[ImageName.MaxBytes];

    public ImageCommands(Services services, SnapshotJob snapshot, byte[] buffer)
    {
        _services = services;
        _snapshot = snapshot;
        _send = new SendJob(services.Output, buffer);
        _ymodem = new YmodemJob(services, buffer);
        Dispatcher dispatcher = services.Dispatcher;
        dispatcher.Add("snap [send]: take a picture, to storage or straight to the host", 0, 1, Snap);
        dispatcher.Add("files: list the stored images", 0, 0, Files);
        dispatcher.Add("send NAME [ymodem]: send a stored image, in data blocks or to a terminal program", 1, 2, Send);
        dispatcher.Add("rm NAME: remove a stored image", 1, 1, Remove);
    }

    /// <summary>Whether a line would be refused as busy while a job runs.</summary>
    public bool NeedsNoJob(Words words) => words.Is(0, _snapshot.Name) || words.Is(0, _send.Name);

    private void Snap(Words words, Reply reply)
    {
        if (words.Count > 1 && !words.Is(1, _send.Name))
        {
            _services.Dispatcher.RefuseUsage(words);
        }
        else if (words.Count == 1 || HasConsole(reply))
        {
            _snapshot.Start(words.Count > 1, reply);
        }
    }

    private void Files(Words words, Reply reply)
    {
        IVolume? volume = Volume(reply);
        if (volume == null)
        {
            return;
        }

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

    private void Send(Words words, Reply reply)
    {
        FileJob job = words.Count > 2 && words.TakeLast(_ymodem.Name) ? _ymodem : _send;
        if (words.Count > 2)
        {
            _services.Dispatcher.RefuseUsage(words);
            return;
        }

        IVolume? volume = FindImage(words, reply, out int length);
        if (volume == null || !HasConsole(reply))
        {
            return;
        }

        if (job.Open(volume, _name, length))
        {
            _services.Jobs.StartFor(reply, job);
        }
        else
        {
            ImageReply.RefuseUnreadable(volume, reply);
        }
    }

    private void Remove(Words words, Reply reply)
    {
        IVolume? volume = FindImage(words, reply, out int length);
        if (volume != null && _snapshot.Store!.Remove(_name, length))
        {
            reply.Text(ImageReply.FileKey, _name, 0, length);
        }
        else if (volume != null)
        {
            reply.Fail(ErrorCode.Storage, NotRemoved).AddValue(volume.Name);
        }
    }

    /// <summary>Reads the first argument into the name buffer. On null the reply says why.</summary>
    private IVolume? FindImage(Words words, Reply reply, out int length)
    {
        length = 0;
        IVolume? volume = Volume(reply);
        if (volume == null || !_services.Jobs.IsFree(reply))
        {
            return null;
        }

        length = words.ReadRest(1, _name);
        ImageName.ToUpperCase(_name, length <= _name.Length ? length : 0);
        if (length > _name.Length || !ImageName.IsImage(_name, length))
        {
            reply.Fail(ErrorCode.Syntax, BadName);
        }
        else if (volume.SizeOf(_name, length) < 0)
        {
            reply.Fail(ErrorCode.Storage, NoSuchFile).Add(_name, 0, length).Resume();
        }

        return reply.HasFailed ? null : volume;
    }

    private IVolume? Volume(Reply reply)
    {
        if (_snapshot.Store == null)
        {
            Failures.NoStorage(_services.Board, reply);
        }

        return _snapshot.Store?.Volume;
    }

    private bool HasConsole(Reply reply)
    {
        if (_services.Output.IsMuted)
        {
            reply.Fail(ErrorCode.Unsupported, ConsoleOnly);
        }

        return !reply.HasFailed;
    }
}
