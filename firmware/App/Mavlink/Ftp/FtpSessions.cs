namespace ThermalBridge.App.Mavlink;

/// <summary>One open file for each of two clients, such as a ground station and a companion computer.</summary>
internal sealed class FtpSessions
{
    private FtpSession _recent = new();
    private FtpSession _other = new();

    /// <summary>Replaces the client's own session, so a repeated open works. A third client ends the less recent one.</summary>
    public void Open(FtpRequest request, int sizeBytes)
    {
        if (!_recent.HasSameSender(request) && (_recent.IsOpen || _other.HasSameSender(request)))
        {
            Swap();
        }

        _recent.Open(request, sizeBytes);
    }

    public FtpSession? Find(FtpRequest request)
    {
        if (_other.Serves(request))
        {
            Swap();
        }

        return _recent.Serves(request) ? _recent : null;
    }

    public void CloseAllOf(Envelope client)
    {
        if (_recent.HasSameSender(client))
        {
            _recent.Close();
        }

        if (_other.HasSameSender(client))
        {
            _other.Close();
        }
    }

    private void Swap()
    {
        FtpSession recent = _other;
        _other = _recent;
        _recent = recent;
    }
}
