using System.Runtime.InteropServices;
using ThermalBridge.Desktop.Thermal;

namespace ThermalBridge.Desktop.Ui;

/// <summary>Tells every open page what happens on the link, and hands their requests to it.</summary>
internal sealed class PageHub : ILinkListener
{
    // Enough for a page that opens later to learn of a bad start.
    private const int RememberedEvents = 100;

    private readonly Lock _lock = new();
    private readonly List<PageSocket> _pages = [];
    private readonly Queue<string> _events = new();
    private readonly string _runId = Guid.NewGuid().ToString();
    private LinkStatus? _status;

    public async Task ServeAsync(PageSocket page, ConsoleLink link, CancellationToken stop)
    {
        lock (_lock)
        {
            page.Post(new
            {
                Type = "hello",
                RunId = _runId,
                IsLocal = _status?.Port == MemoryPort.PortName,
                Cores = DeviceOption.CoreNames,
                Palettes = Palette.All.Select(palette => new { palette.Name, Colours = palette.Rgb }),
                Events = _events.ToArray(),
            });
            page.Post(new { Type = "link", Status = _status });
            _pages.Add(page);
        }

        try
        {
            await page.RunAsync(message => Receive(message, page, link), stop);
        }
        finally
        {
            lock (_lock)
            {
                _pages.Remove(page);
            }
        }
    }

    public void OnStatus(LinkStatus status)
    {
        lock (_lock)
        {
            _status = status;
            Broadcast(new { Type = "link", Status = status });
        }
    }

    public void OnEvent(string line)
    {
        lock (_lock)
        {
            _events.Enqueue(line);
            if (_events.Count > RememberedEvents)
            {
                _events.Dequeue();
            }

            Broadcast(new { Type = "event", Line = line });
        }
    }

    public void OnProgress(LinkProgress? progress) => Broadcast(new { Type = "progress", Progress = progress });

    public void OnImage(string? name, byte[] image)
    {
        object? still = null;
        string? problem = null;
        bool isThermal = ThermalTiffReader.IsTiff(image);
        try
        {
            still = isThermal ? Describe(ThermalTiffReader.Read(image)) : null;
        }
        catch (InvalidDataException exception)
        {
            problem = exception.Message;
        }

        Broadcast(new { Type = "image", Name = name, Bytes = image, IsThermal = isThermal, Still = still, Problem = problem });
    }

    private static object Describe(ThermalStill still) => new
    {
        still.Width,
        still.Height,
        still.Facts,
        Celsius = MemoryMarshal.AsBytes(still.Celsius.AsSpan()).ToArray(),
    };

    private void Receive(PageMessage message, PageSocket page, ConsoleLink link)
    {
        switch (message)
        {
            case { Type: "ask", Line: string line }:
                link.Submit(new ConsoleRequest(line, reply =>
                {
                    if (!message.Quiet)
                    {
                        Broadcast(new { Type = "exchange", Line = line, reply.Lines, reply.Final });
                    }

                    page.Post(new { Type = "reply", message.Id, reply.Lines, reply.Final });
                }));
                break;
            case { Type: "escape" }:
                link.Escape();
                break;
            case { Type: "search" }:
                link.SearchBaudRates();
                break;
        }
    }

    private void Broadcast(object message)
    {
        lock (_lock)
        {
            // A page that is dropped may leave the list at once.
            foreach (PageSocket page in _pages.ToArray())
            {
                page.Post(message);
            }
        }
    }
}
