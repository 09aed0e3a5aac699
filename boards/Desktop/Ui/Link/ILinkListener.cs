namespace ThermalBridge.Desktop.Ui;

/// <summary>Hears what happens on a <see cref="ConsoleLink"/>. It is called on the link's thread, and must not wait.</summary>
internal interface ILinkListener
{
    void OnStatus(LinkStatus status);

    /// <summary>A line that starts with "! ".</summary>
    void OnEvent(string line);

    /// <summary>Null means that the link is idle again.</summary>
    void OnProgress(LinkProgress? progress);

    /// <summary>An image whose length and CRC-32 are the board's. It has a name if the board stores it.</summary>
    void OnImage(string? name, byte[] image);
}

/// <summary>How far a slow command has come. The total is 0 unless an image is arriving.</summary>
internal sealed record LinkProgress(string Line, bool CanCancel, int Lines, int Bytes, int TotalBytes);
