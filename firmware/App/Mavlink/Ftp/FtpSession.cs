namespace ThermalBridge.App.Mavlink;

/// <summary>The file that one client has open.</summary>
internal sealed class FtpSession : Envelope
{
    private int _id;

    public FileKind Kind { get; private set; }

    public int Number { get; private set; }

    public int SizeBytes { get; private set; }

    public bool IsOpen => Kind != FileKind.None;

    /// <summary>The client's own number for the session is kept, as pymavlink expects.</summary>
    public void Open(FtpRequest request, int sizeBytes)
    {
        Address(request);
        _id = request.Session;
        Kind = request.Kind;
        Number = request.Number;
        SizeBytes = sizeBytes;
    }

    public bool Serves(FtpRequest request) => IsOpen && HasSameSender(request) && request.Session == _id;

    public void Close() => Kind = FileKind.None;
}
